// Statements that would run into each other, or mean something else where they stand.
import { type Children, code, For, Keep, Name, refkey, Show } from "@pewter-js/core";
import * as go from "@pewter-js/go";
import { describe, expect, it } from "vitest";
import { hazards } from "./hazards.js";
import { body, Probe } from "./programs.js";

const { std } = go;
const hazard = hazards();

describe("statements", () => {
  const add = (n: number) => <go.FunctionCallExpression target="add" args={[n]} />;
  hazard(
    "keeps a component's statements apart from the text beside them",
    (id) => (
      <>
        <go.FunctionDeclaration name="sum" returns="int">
          {"x := 0\nadd := func(n int) int { x += n; return x }\n// start"}
          <For each={[1, 2]}>{(n) => <>x += {n}</>}</For>
          add(4){add(8)}
          {add(16)}
          {"// more"}
          {add(32)}
          <go.IfStatement condition="x < 0">x = 0</go.IfStatement>
          <go.LineComment>Otherwise.</go.LineComment>
          <go.ElseClause>
            {"s := `a"}
            <For each={["b"]}>{(text) => text}</For>
            {"`\nx += len(s[1:len(s) - 0]) * 64"}
          </go.ElseClause>
          return{add(128)}
        </go.FunctionDeclaration>
        <Probe id={id}>Sum()</Probe>
      </>
    ),
    255,
    { shows: ["} else {\n\t\t// Otherwise.\n\t\ts := `ab`"] },
  );

  hazard(
    "reads a local variable that nothing else does",
    (id, key) => (
      <Probe
        id={id}
        setUp={
          <>
            <go.VariableDeclaration name="a" refkey={key("a")}>
              1
            </go.VariableDeclaration>
            <go.VariableDeclaration name="b">2</go.VariableDeclaration>
            <go.VariableDeclaration name="c">3</go.VariableDeclaration>
            {key("a")}, b = 4, 5{" // b\n"}
            <go.ForStatement range={"[]int{1}"} index="i" value="v">
              c += v
            </go.ForStatement>
          </>
        }
      >
        c
      </Probe>
    ),
    4,
    { shows: ["c := 3\n\ta, b", "_ = i\n\t\tc += v"] },
  );

  const [item, total] = [refkey(), refkey()];
  const inFunction = (text: Children) =>
    body(
      <>
        <go.VariableDeclaration name="total" exported={false} refkey={total} jsValue={1} />
        <go.FunctionDeclaration name="f" parameters={[{ name: "item", type: "int", refkey: item }]}>
          {text}
        </go.FunctionDeclaration>
      </>,
    );

  it("refuses a reference that a variable in text would capture", () => {
    for (const text of [
      code`total := 2\nprint(${total})`,
      code`var a, total int\nprint(a, ${total})`,
      code`for _, item := range []int{7} {\nprint(${item})\n}`,
      code`if item := 1; ok {\n} else {\nprint(${item})\n}`,
      code`{\nitem := 1\nprint(${item})\n}`,
      code`each(func(a, item int) { print(${item}) })`,
      code`var (\na = f(\n1,\n)\nb, total int\n)\nprint(${total})`,
      code`const (a = 1; total = 2)\nprint(${total})`,
      code`type total int\nprint(${total})`,
      code`f := func() (total int) {\nreturn ${total}\n}`,
      code`if total := func() int { return 1 }(); total > 0 {\nprint(${total})\n}`,
      code`if total := 1; func() bool { return true }() {\nprint(${total})\n}`,
      code`for _, total := range []struct {\na int\n}{\n{1},\n} {\nprint(${total})\n}`,
      code`for _, total := range []func(){g} {\nprint(${total})\n}`,
      code`item, err := g()\nprint(${item}, err)`,
    ])
      expect(() => inFunction(text)).toThrow("that text declares hides it");
    for (const head of [
      "g(total int)",
      "(total T) g()",
      "(t T) g(\na int,\ntotal int,\n)",
      "g[total any]()",
      "(t *T[a, total]) g()",
    ])
      expect(() =>
        body([
          <go.VariableDeclaration name="total" exported={false} refkey={total} jsValue={1} />,
          `func ${head} {\nprint(`,
          total,
          ")\n}",
        ]),
      ).toThrow("that text declares hides it");
  });

  it("refuses a reference that a type parameter in text would capture", () => {
    const withType = (text: Children) =>
      body([<go.TypeDeclaration name="item" exported={false} refkey={item} children="int" />, text]);
    for (const text of [
      code`type box[item any] struct {\nv ${item}\n}`,
      code`type (\nlist[k comparable, item any] map[k]${item}\n)`,
      code`type list[item any] []${item}`,
      code`func first[item any](v ${item}) {\n}`,
    ])
      expect(() => withType(text)).toThrow("that text declares hides it");
    expect(withType(code`type box[item any] []item\nvar v ${item}`)).toContain("var v item");
  });

  const Add = ({ n }: { n: number }) => code`x += ${n}`;
  const Step = () => (
    <>
      {code`// Add it:`}
      {code`x += 4`}
      {code`x += 8`}
    </>
  );
  hazard(
    "parts the statements that a component of the user's, a Show or an item prints",
    (id, key) => (
      <>
        <go.FunctionDeclaration name="sum" returns={[{ name: "x", type: "int" }]}>
          <Add n={1} />
          <Add n={2} />
          <Step />
          <Show when>
            {"x += 16 // more"}
            {"x++"}
          </Show>
          <For each={[32]}>
            {(n) => (
              <>
                {code`// Add ${n}.`}
                {code`x += ${n}`}
                {"// And say so."}
                {"_ = len(`a`)"}
              </>
            )}
          </For>
          {"// check"}
          <Show when>{code`if x > 0 {\nx += 64\n}`}</Show>
          <go.StatementList children={<Step />} />
          {"add := func() { x += 100 } // call it"}
          {"add()"}
          <go.Declaration name="y" refkey={key("y")} nameKind="local">
            <Name /> := x + 1
          </go.Declaration>
          return {key("y")}
        </go.FunctionDeclaration>
        <Probe id={id}>Sum()</Probe>
      </>
    ),
    241,
  );

  hazard(
    "keeps a variable out of the way of a package that text uses, and reads one whose name is only a key",
    () => "type pt struct{ x int }",
    [3, 2],
    {
      more: (key, id) => (
        <go.SourceFile path="b.go" imports={["time"]}>
          <Probe
            id={id}
            setUp={[
              <go.VariableDeclaration name="time" refkey={key("time")} children="3" />,
              <go.VariableDeclaration name="x" children="1" />,
            ]}
          >
            {code`[]any{time.Duration(${key("time")}), pt{x: 2}.x}`}
          </Probe>
        </go.SourceFile>
      ),
    },
  );

  it("parts pieces of text that are statements, and no others", () => {
    const pieces = ["a := 1", code`${item} = a`, "print(a)", "print(2)", "a++", false, "return"];
    expect(inFunction(pieces.toSpliced(2, 0, "\n"))).toContain(
      "\ta := 1\n\titem = a\n\tprint(a)\n\tprint(2)\n\ta++\n\treturn\n",
    );
    expect(inFunction(["var my", "Name = 1\n", "x := get", "Name(2) // see ", "return"])).toContain(
      "\tvar myName = 1\n\tx := getName(2) // see return\n",
    );
  });

  it("keeps a comment of a template, a name and a type on their lines", () => {
    const Call = ({ f }: { f: string }) => <go.FunctionCallExpression target={f} />;
    const one = (text: string) => <For each={[text]}>{(each) => each}</For>;
    for (const [text, line] of [
      [
        code`// Not db.${(<Call f="Reset" />)}\n// cfg.${"n = 0"} "${one("a")}"`,
        '// Not db.Reset()\n\t// cfg.n = 0 "a"',
      ],
      [["return Get", <Call f="User" />], "return GetUser()"],
      [["print(Get", <Call f="User" />, ")"], "print(GetUser())"],
      [<go.VariableDeclaration name="v" children={["Get", <Call f="User" />]} />, "v := GetUser()"],
      [["var k []", one("int")], "var k []int"],
      [["m := map[string]", one("int"), "{}"], "m := map[string]int{}"],
      [["type My", one("Int"), " int"], "type MyInt int"],
      [["n := a[0]", <Call f="print" />, one("n++")], "n := a[0]\n\tprint()\n\tn++"],
    ] as const)
      expect(inFunction(text)).toContain(`\t${line}\n`);
  });

  it("lets text declare a name where it captures nothing", () => {
    for (const text of [
      code`total := ${total} + 1\nprint(total)`,
      code`item, err := g(item)\nprint(${item}, err)`,
      code`if total := func() int { return ${total} }(); total > 0 {\n}\nprint(${total})`,
      code`for _, item := range g(${item}) {\nprint(item)\n}\nprint(${item})`,
      code`switch {\ncase a:\ntotal := 1\ndefault:\nprint(${total})\n}`,
      code`var (\ntotal = ${total}\n)\nprint(total)`,
      code`{\ntype total int\n}\nprint(${total})`,
      code`f := func() func(total int) {\nprint(${total})\n}`,
      code`// total := 1\nprint("total := 1", ${total})`,
    ])
      expect(inFunction(text)).toContain("print(");
  });
});

hazard(
  "builds with a keep that imports, under an alias, what the file imports too",
  (id) => (
    <>
      <Keep id="imports">import myfmt "fmt"</Keep>
      <Probe id={id}>myfmt.Sprint(1) + {std.fmt.Sprint}(2)</Probe>
    </>
  ),
  "12",
);
