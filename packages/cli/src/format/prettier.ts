import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { showProgress } from "../terminal/progress.js";
import type { Formatted, Formatter, Source } from "./formatter.js";
import { SettingsFiles } from "./settings-files.js";

type Prettier = typeof import("prettier");

/** The project's own version formats as its editors and its CI do. */
async function prettierFor(root: string): Promise<Prettier> {
  let path: string;
  try {
    path = createRequire(join(root, "_")).resolve("prettier");
  } catch {
    return import("prettier");
  }
  return (await import(pathToFileURL(path).href)).default;
}

/** The Prettier of the project in `root`, or else the command's own. */
export function prettierFormatter(root: string): Formatter {
  let loading: Promise<Prettier> | undefined;
  const load = (): Promise<Prettier> => (loading ??= prettierFor(root));
  const ignoreFile = ".prettierignore";
  // The versions of its plugins are in package.json.
  const files = new SettingsFiles([ignoreFile, "package.json"]);

  async function formatOne({ path: filepath, text }: Source): Promise<Formatted> {
    const prettier = await load();
    const options = await prettier.resolveConfig(filepath, { editorconfig: true });
    const { ignored, inferredParser } = await prettier.getFileInfo(filepath, {
      ignorePath: join(root, ignoreFile),
      plugins: options?.plugins?.filter((plugin) => typeof plugin === "string"),
    });
    if (ignored) return null;
    return (options?.parser ?? inferredParser) ? prettier.format(text, { ...options, filepath }) : text;
  }

  return {
    name: "Prettier",
    ignoreFile,
    async settingsFor(path) {
      const prettier = await load();
      // A configuration that cannot be read is reported by `format`.
      const options = await prettier.resolveConfig(path, { editorconfig: true }).catch(String);
      const plain = JSON.stringify(options, (key, value) => (key === "plugins" ? String(value) : value));
      return [prettier.version, plain, files.in(root).digest, files.in(dirname(path)).digest].join(" ");
    },
    async format(sources) {
      const results: Formatted[] = [];
      for (const source of sources) {
        showProgress("Formatting", results.length, sources.length);
        results.push(await formatOne(source).catch((cause) => new Error(Object(cause).message, { cause })));
      }
      return results;
    },
  };
}
