// What Go cannot build is refused.
import { type Children, refkey } from "@pewter-js/core";
import * as go from "@pewter-js/go";
import { describe, expect, it } from "vitest";
import { body, generate } from "./programs.js";

describe("what cannot build", () => {
  const [a, b, c] = [refkey(), refkey(), refkey()];
  const Holder = (props: { name: string; refkey: typeof a; type: Children; exported?: boolean }) => (
    <go.StructTypeDeclaration name={props.name} refkey={props.refkey} exported={props.exported}>
      <go.StructMember name="next" type={props.type} />
    </go.StructTypeDeclaration>
  );
  const inPackages = (first: string, second: string, back: Children, exported?: boolean) =>
    generate([
      <go.SourceFile path={first}>
        <Holder name="a" refkey={a} type={["*", b]} />
      </go.SourceFile>,
      <go.SourceFile path={second}>
        <Holder name="b" refkey={b} type={back} exported={exported} />
      </go.SourceFile>,
    ]);

  it("shows the chain of packages that import each other", () => {
    expect(() => inPackages("x/a.go", "y/b.go", ["*", a])).toThrow(
      "- x/a.go imports example.com/m/y for B\n- y/b.go imports example.com/m/x for A",
    );
  });

  it("refuses what another package cannot reach", () => {
    expect(() => inPackages("x/a.go", "y/b.go", "int", false)).toThrow(
      "y/b.go is in another package and does not export it",
    );
    expect(() => inPackages("x/a.go", "y/internal/b.go", "int")).toThrow(
      "only packages below example.com/m/y",
    );
    expect(() => inPackages("x/a.go", "main/b.go", "int")).toThrow("main cannot be imported");
    expect(() => inPackages("a.go", "b_test.go", "int")).toThrow("built only for its own tests");
  });

  const Wrapped = (props: { children: Children }) => props.children;
  const inner = (type: Children) => (
    <go.StructDeclaration>
      <go.StructMember name="inner" type={type} />
    </go.StructDeclaration>
  );
  const cycle = (type: Children) =>
    body([
      <Holder name="a" refkey={a} type={b} />,
      <go.TypeDeclaration name="b" refkey={b}>
        {c}
      </go.TypeDeclaration>,
      <Holder name="c" refkey={c} type={type} />,
    ]);

  it("shows the chain of a struct that contains itself", () => {
    for (const type of [a, ["[2]", a], <Wrapped>{a}</Wrapped>, inner(a)])
      expect(() => cycle(type)).toThrow("- A holds B, in a.go\n- B holds C, in a.go\n- C holds A, in a.go");
  });

  it("lets a struct lead to itself in any other way", () => {
    for (const start of ["*", "[]", "[2]*", "map[string]", "chan ", "<-chan ", "func() ", "[][2]"])
      for (const type of [a, inner(a)])
        expect(
          cycle(
            <Wrapped>
              {start}
              {type}
            </Wrapped>,
          ),
        ).toContain(start);
  });
});
