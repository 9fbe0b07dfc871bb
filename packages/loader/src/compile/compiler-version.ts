import fs from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

// Taken now, since a watch replaces them to learn what a generator reads.
const { readdirSync, readFileSync } = fs;

/** The packages that have a say in the compiled code, each with those of its dependencies that have. */
const PACKAGES = {
  "@babel/core": ["@babel/parser", "@babel/traverse", "@babel/types", "@babel/generator", "@babel/helpers"],
  "@babel/preset-typescript": ["@babel/plugin-transform-typescript"],
  "@babel/plugin-proposal-decorators": ["@babel/helper-create-class-features-plugin"],
  "@babel/plugin-transform-explicit-resource-management": [],
  "@babel/plugin-transform-modules-commonjs": ["@babel/helper-module-transforms"],
};

function versionsOf(name: string, dependencies: string[], from: string): string[] {
  const manifest = createRequire(from).resolve(`${name}/package.json`);
  const { version } = JSON.parse(readFileSync(manifest, "utf8"));
  return [version, ...dependencies.flatMap((dependency) => versionsOf(dependency, [], manifest))];
}

function codeIn(directory: string): string[] {
  const names = readdirSync(directory).filter((name) => name.endsWith(".js"));
  return names.map((name) => readFileSync(join(directory, name), "utf8"));
}

let known: string | undefined;

/** A text that changes whenever the compiler does. Our own code is in it whole: a git install keeps its version. */
export function compilerVersion(): string {
  const self = fileURLToPath(import.meta.url);
  known ??= [
    ...Object.entries(PACKAGES).flatMap(([name, dependencies]) => versionsOf(name, dependencies, self)),
    ...[self, createRequire(self).resolve("@pewter-js/babel-plugin-jsx")].flatMap((file) =>
      codeIn(dirname(file)),
    ),
  ].join("\n");
  return known;
}
