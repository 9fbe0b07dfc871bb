#!/usr/bin/env node
import { WriteError } from "@pewter-js/core";
import { Command, Option } from "commander";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { CreateError, type Kind, KINDS } from "./plan.js";
import { askForRest, DEFAULTS } from "./questions.js";
import { tarballsIn } from "./tarballs.js";
import { packageNameOf, writeProject } from "./write-project.js";

const { version }: { version: string } = JSON.parse(
  readFileSync(new URL("../package.json", import.meta.url), "utf8"),
);

interface Options {
  kind?: Kind;
  from?: string;
  yes?: boolean;
}

async function create(given: string | undefined, options: Options): Promise<void> {
  const tarballs = options.from === undefined ? [] : tarballsIn(options.from, version);
  const canAsk = process.stdin.isTTY && !options.yes;
  if (!canAsk && !options.yes && given === undefined)
    throw new CreateError("There is no terminal to ask in.\nGive a folder, or --yes for the defaults.");
  const { directory, kind } = canAsk
    ? await askForRest({ directory: given, kind: options.kind })
    : { directory: given ?? DEFAULTS.directory, kind: options.kind ?? DEFAULTS.kind };
  await writeProject(directory, { name: packageNameOf(directory), kind, version, tarballs });

  const enter =
    resolve(directory) === process.cwd()
      ? []
      : [`cd ${/^[\w./-]+$/.test(directory) ? directory : `"${directory}"`}`];
  const steps = [...enter, "npm install", "npm start", "npm test"];
  console.log(
    `Created ${kind === "emitter" ? "an emitter" : "a component library"} in ${directory}. Next:\n\n  ${steps.join("\n  ")}\n`,
  );
  if (tarballs.length === 0)
    console.warn(
      "Pewter's packages are not published, so `npm install` will not find them. Use --from with a folder of their tarballs.",
    );
}

const command = new Command("create-pewter")
  .description("Starts a Pewter project, with a test, type checking and watch. It never overwrites a file.")
  .argument("[folder]", `where to write it (default: ${DEFAULTS.directory})`)
  .addOption(new Option("-k, --kind <kind>", `what to start (default: ${DEFAULTS.kind})`).choices(KINDS))
  .option("--from <folder>", "install Pewter from the tarballs in this folder")
  .option("-y, --yes", "ask nothing, and take the defaults")
  .version(version, "-v, --version", "print the version")
  .action(create);

try {
  await command.parseAsync();
} catch (error) {
  if (!(error instanceof CreateError || error instanceof WriteError || Object(error).syscall)) throw error;
  command.error(`error: ${Object(error).message}`);
}
