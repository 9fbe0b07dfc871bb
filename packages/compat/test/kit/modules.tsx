// Files and declarations that the cases on imports, libraries and packages share.
import * as ay from "@alloy-js/core";
import * as ts from "@alloy-js/typescript";
import { keys } from "./cases.js";

const { List } = ay;
const { SourceFile: File } = ts;
export const [a, b, c, d] = keys();
export const Var = (props) => <ts.VarDeclaration export initializer="1" {...props} />;
export const Type = (props) => <ts.Reference refkey={props.of} type />;
export const exporting = (path, name, refkey, props?) => (
  <File path={path} {...props}>
    <Var name={name} refkey={refkey} />
  </File>
);
export const Definitions = () => (
  <File path="defs.ts">
    <List>
      <Var name="a" refkey={a} />
      <ts.InterfaceDeclaration export name="B" refkey={b} />
      <ts.ClassDeclaration export name="C" refkey={c} />
      <ts.FunctionDeclaration export default name="d" refkey={d} />
    </List>
  </File>
);
/** The same case, with only the files whose path matches. */
export const only = (pattern, run) => () =>
  run()
    .split(/^(?=--- |\[.*\]$)/m)
    .filter((file) => pattern.test(file.split("\n")[0]))
    .join("");
export const NO_TSCONFIG = /^--- (?!.*tsconfig)/;
