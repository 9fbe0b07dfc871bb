import * as ay from "@alloy-js/core";
import * as core from "@alloy-js/core/stc";
import * as ts from "@alloy-js/typescript/stc";
import { each, inModule, keys, listing, LONG, printed } from "../../kit/cases.js";

const Quote = ay.stc((props) => (
  <>
    {props?.mark}[{props?.children}]
  </>
));
const [a] = keys();

export default {
  ...each(
    "a wrapped component with",
    {
      nothing: () => Quote(),
      props: () => Quote({ mark: "*", children: "a" }),
      "no children": () => Quote().children(),
      children: () => Quote({ mark: "*" }).children("a", Quote(), 1),
      code: () => Quote().code`
      a
        ${Quote().code`b`}
    `,
      text: () => Quote().text`
      a
        ${"b"} c
    `,
    },
    (tree) => printed(tree),
  ),
  "a wrapped component is an element": () => {
    const Plain = () => "a";
    const element = ay.stc(Plain)({ a: 1 });
    return [element, element.children("b")].map((e) => [e.component === Plain, e.props.a]);
  },
  intrinsics: printed(() =>
    core.indent().children(
      "a",
      core.hbr(),
      core.group().children(LONG, core.br(), LONG, core.sbr(), core.ifBreak({ flatContents: "f" }).text`b`),
      ay.sti("align")({ width: 1 }).code`c
    d`,
      core.lbr(),
      "e",
    ),
  ),
  sti: printed(() => ay.sti("group")({ shouldBreak: true }).children("a", ay.sti("line")(), "b")),
  layout: printed(() =>
    core
      .List({ comma: true })
      .children(
        core.Block().children("a"),
        core.Indent().code`b`,
        core.Prose().text`c d`,
        core.For({ each: [1, 2], children: (n) => n }),
        core.Show({ when: false, fallback: "no" }).children("yes"),
        core.StatementList().children("e", "f"),
      ),
  ),
  files: () =>
    listing(
      ay.render(
        core
          .Output()
          .children(
            core
              .SourceDirectory({ path: "d" })
              .children(
                ts
                  .SourceFile({ path: "a.ts" })
                  .children(ts.VarDeclaration({ export: true, name: "a", refkey: a }).code`1`),
                ts.BarrelFile({}),
              ),
            ts.SourceFile({ path: "b.ts" }).code`${a} ${ts.Reference({ refkey: a })}`,
          ),
      ),
    ),
  declarations: inModule(() =>
    core
      .List()
      .children(
        ts.FunctionDeclaration({ name: "f", parameters: ["a"] }).code`return a;`,
        ts.InterfaceDeclaration({ name: "I" }).children(ts.InterfaceMember({ name: "m", type: "1" })),
        ts.ClassDeclaration({ name: "C" }).children(ts.ClassMethod({ name: "m" })),
        ts.TypeDeclaration({ name: "T" }).text`1`,
        ts.ObjectExpression().children(ts.ObjectProperty({ name: "p", jsValue: [1] })),
      ),
  ),
};
