import { inspect } from "node:util";
import { isRecord } from "../data/is-record.js";
import { CommandError } from "../terminal/errors.js";
import type { CommandLine, Config, GeneratorConfig, OutputConfig } from "./config.js";

type Rule = [expected: string, accepts: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);

/** Whether a setting is one command. */
export const isCommandLine = (value: unknown): value is CommandLine =>
  Array.isArray(value) && isText(value[0]) && value.every((word) => typeof word === "string");

const OUTPUT: Record<keyof OutputConfig, Rule> = {
  out: ["a path", isText],
  data: ["a path or an array of paths", (value) => isText(value) || isTexts(value)],
  lock: ["a path or false", (value) => isText(value) || value === false],
  format: ["true or false", (value) => typeof value === "boolean"],
  verify: [
    'a command as an array of words, such as ["tsc", "--noEmit"], or an array of such commands',
    (value) =>
      isCommandLine(value) || (Array.isArray(value) && value.length > 0 && value.every(isCommandLine)),
  ],
};
const GENERATOR: Record<keyof GeneratorConfig, Rule> = { source: ["a path or a name", isText], ...OUTPUT };
const PROJECT: Record<keyof Config, Rule> = {
  ...OUTPUT,
  directory: ["a path", isText],
  generators: ["an object with an entry for each generator", isRecord],
  formatters: [
    'an array of words for each extension, such as { ".go": ["gofmt"] }',
    (value) =>
      isRecord(value) &&
      Object.entries(value).every(([key, command]) => /^[^*/\\\s,]+$/.test(key) && isCommandLine(command)),
  ],
  plugins: ["an array of package names and folders", isTexts],
  whitespace: ['"standard" or "preserve"', (value) => value === "standard" || value === "preserve"],
};

function checkSettings(
  value: unknown,
  rules: Record<string, Rule>,
  file: string,
  at: string,
): asserts value is Config {
  if (!isRecord(value))
    throw new CommandError(
      `${file}: ${at || "the default export"} must be an object, not ${inspect(value)}.`,
    );
  for (const [key, setting] of Object.entries(value)) {
    const name = at ? `${at}.${key}` : key;
    // A setting that is misspelt, or from a later version, must not be passed over.
    if (!Object.hasOwn(rules, key))
      throw new CommandError(
        `${file}: there is no setting ${name}.\nThere are: ${Object.keys(rules).join(", ")}.`,
      );
    const [expected, accepts] = rules[key];
    if (setting !== undefined && !accepts(setting))
      throw new CommandError(`${file}: ${name} must be ${expected}, not ${inspect(setting)}.`);
  }
}

/** What a configuration file exports, once it is known to be a configuration. */
export function checkedConfig(exported: unknown, file: string): Config {
  checkSettings(exported, PROJECT, file, "");
  for (const [name, generator] of Object.entries(exported.generators ?? {})) {
    // The manifest knows a generator without a name by its path, which starts with a dot.
    if (/^(\.|$)/.test(name))
      throw new CommandError(
        `${file}: "${name}" cannot be a generator's name.\nGive it a name, and put its path in \`source\`.`,
      );
    checkSettings(generator, GENERATOR, file, `generators.${name}`);
  }
  return exported;
}
