// Pewter has no package for Rust. This is all that core needs to name things and import them.
import {
  afterLink,
  type Children,
  createNamePolicy,
  type FileProps,
  type Language,
  type LinkedFile,
  SourceFile,
} from "@pewter-js/core";
import { wordsOf } from "@pewter-js/core/language";

const KEYWORDS = new Set(
  `abstract as async await become box break const continue do dyn else enum extern false final fn for gen if
  impl in let loop macro match mod move mut override priv pub ref return static struct trait true try type
  typeof unsafe unsized use virtual where while yield`.split(/\s+/),
);

/** Keywords that cannot be raw identifiers. */
const RESERVED = new Set(["_", "crate", "self", "Self", "super"]);

const lowerWords = (name: string) => wordsOf(name).map((word) => word.toLowerCase());
const snakeCase = (name: string) => lowerWords(name).join("_");
const pascalCase = (name: string) =>
  lowerWords(name)
    .map((word) => word[0].toUpperCase() + word.slice(1))
    .join("");

function legalName(given: string): string {
  const name = given
    .replace(/^r#/, "")
    .replace(/\W/g, "_")
    .replace(/^(?=\d|$)/, "_");
  return RESERVED.has(name) ? `${name}_` : KEYWORDS.has(name) ? `r#${name}` : name;
}

/** The name of the module in a file. */
export const moduleOf = (path: string): string => legalName(path.replace(/^.*\/|\.rs$/g, ""));

/** Rust, for a crate whose modules are all in one directory. */
export const language: Language = {
  name: "Rust",
  comments: { line: "//" },
  naming: {
    policy: createNamePolicy((name, kind) => (kind === "field" ? snakeCase(name) : pascalCase(name)), "Rust"),
  },
  legalName,
  // The generator's own text uses these types. A variant does not hide them.
  isReserved: (name, symbol) => !symbol.isMemberSymbol && /^(Box|Option|String|Vec)$/.test(name),
  legalFileName: (stem) => legalName(snakeCase(stem)).replace(/^r#(.*)/, "$1_"),
  spell({ symbol, file }) {
    if (!symbol.file || symbol.file === file.context) return { head: symbol };
    return {
      head: file.addImport({ module: moduleOf(symbol.file.path), name: symbol.name, target: symbol }),
    };
  },
};

function importLines({ imports }: LinkedFile): Children {
  const lines = imports.map(
    ({ module, name, local }) =>
      `use crate::${module}::${name}${local.name === name ? "" : ` as ${local.name}`};\n`,
  );
  return lines.length > 0 && [lines.sort(), "\n"];
}

/** A file of Rust, which imports what its children refer to. */
export function Module(props: FileProps): Children {
  return (
    <SourceFile {...props} filetype="rust" language={language} tabWidth={4} notice>
      {afterLink(importLines)}
      {props.children}
    </SourceFile>
  );
}
