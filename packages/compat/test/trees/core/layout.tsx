import * as ay from "@alloy-js/core";
import { CONTENTS, each, LONG, printed, SENTENCE } from "../../kit/cases.js";

const { Block, Indent, Prose, Show, code, text } = ay;
const narrow = { printWidth: 10 };
const id = Symbol();
const everySize = (tree) => () => Object.values(CONTENTS).map((content) => printed(() => tree(content))());

export default {
  ...each(
    "Block",
    [
      {},
      { newline: true },
      { inline: true },
      { inline: true, newline: true },
      { opener: "(", closer: ")" },
      { opener: "", closer: "" },
      { opener: ":", closer: "" },
    ],
    (props) =>
      everySize((content) => (
        <>
          x<Block {...props}>{content()}</Block>y
        </>
      )),
  ),
  "Block in Block": printed(() => (
    <Block>
      <Block inline>a</Block>
      <hbr />
      <Block />
    </Block>
  )),
  ...each(
    "Indent",
    [
      {},
      { nobreak: true },
      { line: true },
      { softline: true },
      { hardline: true },
      { trailingBreak: true },
      { line: true, trailingBreak: true },
      { softline: true, trailingBreak: true },
      { nobreak: true, trailingBreak: true },
    ],
    (props) =>
      everySize((content) => (
        <group>
          x<Indent {...props}>{content()}</Indent>y
        </group>
      )),
  ),
  ...each(
    "print options",
    [
      { tabWidth: 4 },
      { useTabs: true },
      { useTabs: true, tabWidth: 8 },
      { printWidth: 5 },
      { insertFinalNewLine: true },
      { insertFinalNewLine: false },
    ],
    (options) =>
      printed(
        () => (
          <>
            a
            <Indent>
              <group>
                bb
                <br />
                cc
              </group>
              <align width={3}>
                <hbr />d
              </align>
            </Indent>
          </>
        ),
        options,
      ),
  ),
  ...each(
    "line",
    {
      br: () => <br />,
      line: () => <line />,
      sbr: () => <sbr />,
      softline: () => <softline />,
      hbr: () => <hbr />,
      hardline: () => <hardline />,
      lbr: () => <lbr />,
      literalline: () => <literalline />,
    },
    (line) =>
      everySize((content) => (
        <>
          r{line()}
          <group>
            <indent>
              a {line()}
              {content()}
            </indent>
          </group>
        </>
      )),
  ),
  "group with shouldBreak": printed(() => (
    <group shouldBreak>
      a<br />
      <group>
        b<br />c
      </group>
    </group>
  )),
  breakParent: printed(() => (
    <group>
      a<br />
      <group>
        b<br />c<breakParent />
      </group>
    </group>
  )),
  ifBreak: everySize((content) => (
    <group>
      {content()}
      <ifBreak flatContents="flat">broken</ifBreak>
      <br />
    </group>
  )),
  "ifBreak of another group": everySize((content) => (
    <>
      <group id={id}>
        {content()}
        <br />
      </group>
      <group>
        <ifBreak groupId={id} flatContents={<>fl{"at"}</>}>
          broken
        </ifBreak>
      </group>
    </>
  )),
  ...each("indentIfBreak", [{}, { negate: true }], (props) =>
    everySize((content) => (
      <>
        <group id={id}>
          {content()}
          <br />
        </group>
        <indentIfBreak groupId={id} negate={props.negate}>
          <hbr />z
        </indentIfBreak>
      </>
    )),
  ),
  lineSuffix: printed(() => (
    <>
      a<lineSuffix> // b</lineSuffix>;<hbr />c<lineSuffix> // d</lineSuffix>
    </>
  )),
  lineSuffixBoundary: printed(() => (
    <>
      a<lineSuffix> // b</lineSuffix>
      <lineSuffixBoundary />c<lineSuffixBoundary />d
    </>
  )),
  "align and dedent": printed(() => (
    <indent>
      <align string="// ">
        <hbr />a<hbr />
        <hbr />
        <align width={1}>
          <hbr />b
          <dedent>
            <hbr />c
          </dedent>
        </align>
      </align>
    </indent>
  )),
  "markAsRoot and dedentToRoot": printed(() => (
    <indent>
      <markAsRoot>
        <indent>
          <hbr />a<lbr />b
          <dedentToRoot>
            <hbr />c
          </dedentToRoot>
        </indent>
      </markAsRoot>
      <dedentToRoot>
        <hbr />d
      </dedentToRoot>
    </indent>
  )),
  fill: printed(
    () => (
      <fill>
        one
        <br />
        two
        <br />
        three
        <br />
        four
        <br />
        five
      </fill>
    ),
    narrow,
  ),
  "fill of an array": printed(
    () => <fill>{["one", <br />, "two", <br />, "three", <br />, "four"]}</fill>,
    narrow,
  ),
  "fill of a For": printed(() => (
    <fill>
      <ay.For each={[LONG, LONG, "a"]} line>
        {(item) => item}
      </ay.For>
    </fill>
  )),
  "wide characters": printed(
    () => (
      <group>
        日本語日本
        <br />語
      </group>
    ),
    narrow,
  ),
  "a line break in a string does not break its group": printed(() => (
    <group>
      a<br />
      {"b\nc"}
    </group>
  )),
  "trailing spaces": printed(() => (
    <>
      a <hbr />b {"c  \nd"}{" "}
    </>
  )),
  ...each(
    "Prose of",
    {
      nothing: () => "",
      "one word": () => "a",
      "a sentence": () => SENTENCE,
      "a long word": () => `a ${LONG}${LONG} b`,
      paragraphs: () => "a\nb\n\nc",
      "extra spaces": () => "  a   b  ",
      "a hard line": () => (
        <>
          a b<hbr />c d
        </>
      ),
      "two hard lines": () => (
        <>
          {SENTENCE}
          <hbr />
          <hbr />
          {SENTENCE}
        </>
      ),
      "a line": () => (
        <>
          a<br />b
        </>
      ),
      "a component": () => <Show when>{SENTENCE}</Show>,
      "text and an expression": () => <>a {"b"} c</>,
      "a template": () => code`a b`,
    },
    (content) => printed(() => <Prose>{content()}</Prose>),
  ),
  "Prose in align": printed(
    () => (
      <>
        //{" "}
        <align string="// ">
          <Prose>{SENTENCE}</Prose>
        </align>
      </>
    ),
    { printWidth: 30 },
  ),
  ...each(
    "code",
    {
      empty: () => code``,
      "on one line": () => code`  a  ${1} b  `,
      indented: () => code`
      a
        b ${"x\ny"}
            c

          d
      e
    `,
      "with text on its first line": () => code`a {
        b
      }`,
      "with blank lines around": () => code`

      a

    `,
      nested: () => code`
      a
        ${code`
          b
            c
        `} d
      ${undefined}
      ${(<Block>e</Block>)}
    `,
      "at the left margin": () => code`
a {
  b
}`,
      "with a line left of its first": () => code(["\n    a\n  b {\n        c\n  }"]),
      "with spaces on a blank line": () => code(["\n  a\n      \n    b\n  c"]),
      "with a space after its last substitution": () => code(["\n  ", " \n"], "a"),
      "with escapes": () => code`a\n\tb\`\${}\\`,
      "with only substitutions": () => code`
      ${"a"}
        ${"b"}${"c"}
      ${"d"} ${["e", "f"]}
    `,
    },
    (template) => printed(template),
  ),
  ...each(
    "text",
    {
      empty: () => text``,
      spaces: () => text` a  b `,
      lines: () => text`
      a   b
        c ${"x"}
      ${"y"} ${"z"}
      d
    `,
    },
    (template) => printed(template),
  ),
};
