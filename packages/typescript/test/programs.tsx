// Small programs for tests, and the real judges of them.
import { Output, render, StatementList } from "@pewter-js/core";
import { compileTypeScript, filesOf } from "@pewter-js/tooling/judges";
import * as ts from "@pewter-js/typescript";
import { expect } from "vitest";

export function File(props) {
  return (
    <ts.SourceFile path={props.path ?? "main.ts"}>
      <StatementList>{props.children}</StatementList>
    </ts.SourceFile>
  );
}

export function Actual(props) {
  return (
    <ts.VarDeclaration export name="actual">
      {props.children}
    </ts.VarDeclaration>
  );
}

/** Renders a tree, and fails the test unless every file compiles. */
export function compile(tree, options?) {
  const files = filesOf(render(tree));
  const program = compileTypeScript(files, options);
  expect(program.errors, files[program.errors[0]?.split(":")[0]]?.slice(0, 2000)).toEqual([]);
  return { ...program, files };
}

/** Compiles and runs the files. `actual` is what main.ts exports under that name. */
export function run(files, props?) {
  const program = compile(<Output {...props}>{files}</Output>);
  return { ...program, main: program.files["main.ts"], actual: program.load("main.ts").actual };
}

/** The messages of the errors that rendering the files gives. */
export function errorsOf(files) {
  return render(<Output>{files}</Output>, { errors: "report" }).diagnostics.map(({ message }) => message);
}

export const policy = () => ({ namePolicy: ts.createTSNamePolicy() });
