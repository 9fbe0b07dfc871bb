import {
  afterLink,
  type Children,
  type FileProps,
  freshLine,
  type LinkedFile,
  SourceFile,
} from "@pewter-js/core";
import { lua } from "./language.js";

function requires({ imports }: LinkedFile): Children {
  const lines = imports.map(
    ({ module, name, local }) => `local ${local.name} = require("${module}").${name}`,
  );
  return lines.length > 0 && `${lines.sort().join("\n")}\n\n`;
}

function exported({ symbols }: LinkedFile): Children {
  const fields = symbols.filter((symbol) => symbol.hasPublicName).map(({ name }) => `${name} = ${name}`);
  return fields.length > 0 && [freshLine, `return { ${fields.join(", ")} }`];
}

/** A Lua file. It requires what it uses, and returns what it declares. */
export function Module(props: FileProps): Children {
  return (
    <SourceFile {...props} filetype="lua" language={lua}>
      {afterLink(requires)}
      {props.children}
      {afterLink(exported)}
    </SourceFile>
  );
}
