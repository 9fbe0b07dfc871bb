import ts from "typescript";

/** Checks `files` together as `tsc --strict` does. The result gives the errors of one of them. */
export function typeErrors(files: string[]): (file: string) => string[] {
  const options = { strict: true, noEmit: true, module: ts.ModuleKind.NodeNext, types: ["node"] };
  const program = ts.createProgram(files, options);
  return (file) => {
    const source = program.getSourceFile(file);
    const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  };
}
