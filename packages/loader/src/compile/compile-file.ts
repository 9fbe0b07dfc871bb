import { readFileSync } from "node:fs";
import type { Settings } from "../settings.js";
import { tsconfigs } from "../tsconfig.js";
import { cached } from "./cache.js";
import { compile, type Compiled, type CompileOptions, optionsOf } from "./compile.js";
import { compilerVersion } from "./compiler-version.js";

/** The file's text. Windows editors may save it as UTF-16, which they mark. */
export function readSource(path: string): string {
  const bytes = readFileSync(path);
  const mark = bytes.subarray(0, 2).toString("hex");
  return new TextDecoder({ fffe: "utf-16le", feff: "utf-16be" }[mark] ?? "utf-8").decode(bytes);
}

/** Compiles a file, unless an earlier process did so with the same text, options and compiler. */
export function compileFile(path: string, settings: Settings, format: CompileOptions["format"]): Compiled {
  const source = readSource(path);
  const options = optionsOf(settings, tsconfigs.of(path), format);
  // Source locations and warnings give the file's path from the working directory.
  const slot = JSON.stringify([path, process.cwd(), options]);
  return cached(
    slot,
    () => compilerVersion() + source,
    () => compile(source, path, options),
  );
}

/** The code, with a source map in it that leads to `url`. */
export function withSourceMap({ code, map }: Compiled, url: string): string {
  const encoded = Buffer.from(JSON.stringify({ ...map, sources: [url] })).toString("base64");
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}`;
}
