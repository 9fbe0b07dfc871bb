// Each command's code is imported when it runs, so that none pays for the others.
import { Command, Option } from "commander";
import { existsSync, readFileSync } from "node:fs";
import { reserveOutput } from "../terminal/streams.js";

/** That of the package that this file is installed in, whichever way it was installed. */
function version(): string {
  let manifest = new URL("package.json", import.meta.url);
  while (!existsSync(manifest) && manifest.pathname !== "/package.json")
    manifest = new URL("../package.json", manifest);
  return JSON.parse(readFileSync(manifest, "utf8")).version;
}

const config = (): Option =>
  new Option("--config <file>", "the configuration, in place of the nearest pewter.config.ts");
const data = (): Option =>
  new Option(
    "-d, --data <files...>",
    "JSON, YAML, TOML or CSV files, or folders of them, merged into the data prop",
  );
const out = (): Option => new Option("-o, --out <directory>", "the output directory");
const lock = (): Option => new Option("--lock <file>", "the lock that keeps public names as they are");
const force = (): Option =>
  new Option("--force", "displace hand-written text, after saving it in .pewter-backup");
const json = (): Option => new Option("--json", "print the result as JSON");

function addRun(program: Command): void {
  program
    .command("run")
    .summary("run generators, and write their files")
    .description(
      "Runs generators and writes their files. If hand-written code would be lost, it writes nothing.",
    )
    .argument("[generator...]", "names, or .tsx, .ts or .js files (default: all that are configured)")
    .addOption(out())
    .addOption(data())
    .addOption(lock())
    .option("--no-lock", "use no lock, even if the configuration has one")
    .addOption(
      new Option(
        "--reset-names",
        "choose the lock's names afresh, although some may then mean something else",
      ).conflicts("watch"),
    )
    .option("--check", "write nothing, show a diff, and exit with 1 if the files are out of date")
    .addOption(new Option("--dry-run", "write nothing, and list what would change").conflicts("check"))
    .option("-w, --watch", "run again whenever something that the run read changes")
    .option("--format", "format with the project's Prettier, oxfmt or Biome, or its configured commands")
    .option("--no-format", "do not, even if the configuration says so")
    .addOption(
      new Option("--commit <message>", "commit the files that this run changed, and no others").conflicts([
        "check",
        "dryRun",
        "watch",
      ]),
    )
    .option("--no-syntax-check", "write files even if they do not parse")
    .option(
      "--rename <old=new>",
      "say that a generated file has a new path, so that its keeps follow (may be repeated)",
      (rename: string, others: string[] = []) => [...others, rename],
    )
    .addOption(force())
    .option("--name <name>", "the generator's name in the manifest")
    .addOption(json())
    .addOption(config())
    .action(async (given, options) => (await import("./run.js")).run(given, options));
}

function addVerify(program: Command): void {
  program
    .command("verify")
    .summary("run a checker over the output, and trace its messages to the generator")
    .description(
      "Runs a compiler or a linter over the written output, and shows the components behind each of its messages. " +
        "With no command it runs those of the configuration's `verify`, or else the project's TypeScript.",
    )
    .usage("[options] [generator...] [-- command...]")
    .argument("[generator...]", "names, or .tsx, .ts or .js files (default: all that are configured)")
    .addOption(out())
    .addOption(data())
    .addOption(lock())
    .addOption(json())
    .addOption(config())
    .action(async (words: string[], options) => {
      // Commander does not tell the words after `--` from those before.
      const dashes = process.argv.indexOf("--");
      const command = dashes < 0 ? undefined : process.argv.slice(dashes + 1);
      const given = words.slice(0, words.length - (command?.length ?? 0));
      return (await import("./verify.js")).verify(given, command, options);
    });
}

function addClean(program: Command): void {
  program
    .command("clean")
    .description("remove the files that a generator wrote, even if it is gone")
    .argument("<generator>", "its name or its file")
    .addOption(out())
    .option("--dry-run", "remove nothing, and list what would go")
    .addOption(force())
    .addOption(json())
    .addOption(config())
    .action(async (given, options) => (await import("./clean.js")).clean(given, options));
}

function addProjectCommands(program: Command): void {
  program
    .command("init")
    .description("write pewter.config.ts in this directory")
    .action(async () => (await import("./init.js")).init());
  program
    .command("new")
    .description("start a generator or a plugin, or override a template")
    .usage("[options] [generator|template|plugin] <name>")
    .argument("<words...>")
    .option("-p, --plugin <plugin>", "start the generator from this plugin's starter")
    .option("-s, --starter <starter>", "the starter, where there are several")
    .addOption(config())
    .action(async (words, options) => (await import("./new.js")).create(words, options));
  program
    .command("list")
    .description("list generators, starters, templates and plugins, and where each comes from")
    .addOption(json())
    .addOption(config())
    .action(async (options) => (await import("./list.js")).list(options));
}

function addProvenanceCommands(program: Command): void {
  program
    .command("explain")
    .description("show the components that produced a line")
    .usage("[options] [generator] <file:line>")
    .argument("<words...>", "a generator, unless the project has only one, and the generated line")
    .addOption(data())
    .addOption(lock())
    .addOption(out())
    .addOption(json())
    .addOption(config())
    .action(async (words, options) => (await import("./explain.js")).explain(words, options));
  program
    .command("inspect")
    .description("write a page that shows where all of the output came from")
    .argument("[generator]", "a name or a file (default: the project's only one)")
    .requiredOption("--html <file>", "the page to write")
    .addOption(data())
    .addOption(lock())
    .addOption(out())
    .addOption(config())
    .action(async (generator, options) => (await import("./inspect.js")).inspect(generator, options));
}

export function createProgram(): Command {
  const program = new Command("pewter")
    .description("Runs Pewter generators, and looks after the files that they write.")
    .version(version(), "-v, --version", "print the version")
    .option("--debug", "print the stack of an error")
    .configureHelp({ showGlobalOptions: true })
    .exitOverride()
    .hook("preAction", (_, command) => (command.opts().json ? reserveOutput() : undefined));
  addRun(program);
  addVerify(program);
  addClean(program);
  addProjectCommands(program);
  addProvenanceCommands(program);
  return program;
}
