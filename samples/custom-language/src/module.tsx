import { afterLink, type Children, type FileProps, type LinkedFile, SourceFile } from "@pewter-js/core";
import { python } from "./language.js";

function importStatements({ imports }: LinkedFile): Children {
  const lines = imports.map(({ module, name, local }) =>
    local.name === name ? `from ${module} import ${name}` : `from ${module} import ${name} as ${local.name}`,
  );
  return lines.length > 0 && `${lines.sort().join("\n")}\n\n`;
}

/** A Python file. Its imports are written for it. */
export function Module(props: FileProps): Children {
  return (
    <SourceFile tabWidth={4} {...props} filetype="python" language={python}>
      {afterLink(importStatements)}
      {props.children}
    </SourceFile>
  );
}
