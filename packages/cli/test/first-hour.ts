// Mistakes that people make in their first hour, as generators.

/** The prop is called `initializer`, so line 5 prints `const v`. */
export const MISSPELT_PROP = `import * as ts from "@pewter-js/typescript";

const Setting = (props: { name: string }) => (
  <>
    <ts.VarDeclaration name={props.name} value="1" />
  </>
);

export default <ts.SourceFile path="a.ts"><Setting name="v" /></ts.SourceFile>;
`;

/** Its output parses, but line 4 gives a string to a number. */
export const TYPE_ERROR = `import * as ts from "@pewter-js/typescript";

function Limit(props: { name: string; value: unknown }) {
  return <ts.VarDeclaration export name={props.name} type="number"><ts.ValueExpression jsValue={props.value} /></ts.VarDeclaration>;
}

export default <ts.SourceFile path="a.ts"><Limit name="low" value={1} />;<hbr /><Limit name="high" value="9" /></ts.SourceFile>;
`;

/** JSX drops the braces, and joins the lines. */
export const CODE_AS_JSX_TEXT = `import * as ts from "@pewter-js/typescript";

export default (
  <ts.SourceFile path="a.ts">
    <ts.FunctionDeclaration name="f">
      const o = {};
      // say hello
      console.log("hi");
      return o;
    </ts.FunctionDeclaration>
  </ts.SourceFile>
);
`;
