import * as ay from "@alloy-js/core";
import * as md from "@alloy-js/markdown";
import { CONTENTS, each, files, keys, printed, SENTENCE } from "../../kit/cases.js";

const [a] = keys();
const inFile = (tree) => files(() => <md.SourceFile path="a.md">{tree()}</md.SourceFile>);

export default {
  "text in a file": inFile(() => (
    <>
      a<hbr />b
    </>
  )),
  ...each("Heading", [{}, { level: 1 }, { level: 6 }, { level: 7 }], (props) =>
    inFile(() => <md.Heading {...props}>{SENTENCE}</md.Heading>),
  ),
  "a Heading and text": inFile(() => (
    <>
      <md.Heading>Title</md.Heading>text
    </>
  )),
  "a Heading outside a file": printed(() => <md.Heading level={2}>Title</md.Heading>),
  ...each("Section of", CONTENTS, (content) =>
    inFile(() => <md.Section heading="Title">{content()}</md.Section>),
  ),
  "Sections nest": inFile(() => (
    <md.Section heading="One">
      <md.Section heading="Two">
        <md.Section heading={<>Th{"ree"}</>}>a</md.Section>
      </md.Section>
    </md.Section>
  )),
  "Sections follow each other": inFile(() => (
    <>
      <md.Section heading="One">a</md.Section>
      <md.Section heading="Two">b</md.Section>
    </>
  )),
  "a Section with no heading": inFile(() => (
    <md.Section>
      <md.Section>
        <md.Heading>Deep</md.Heading>
      </md.Section>
    </md.Section>
  )),
  "a Heading in a Section": inFile(() => (
    <md.Section heading="One">
      <md.Heading>Two</md.Heading>
    </md.Section>
  )),
  Link: inFile(() => <md.Link href="https://example.com/a" title="A" />),
  "a Link in a sentence": inFile(() => (
    <>
      see <md.Link href="b.md" title="B" />.
    </>
  )),
  "a Link that needs escapes": inFile(() => <md.Link href="a b" title="[A" />),
  "a Link to a heading": inFile(() => (
    <>
      <md.Link refkey={a} />
      <hbr />
      <hbr />
      <md.Heading refkey={a}>My Title</md.Heading>
    </>
  )),
  ...each(
    "List",
    [
      {},
      { bullet: "*" },
      { bullet: "+" },
      { ordered: true },
      { ordered: true, start: 9 },
      { bullet: "-", tasks: true },
      { ordered: true, tasks: true },
    ],
    (props) =>
      inFile(() => (
        <md.List {...props}>
          {"a"}
          <>b{"c"}</>
          {SENTENCE}
        </md.List>
      )),
  ),
  "List of a For": inFile(() => (
    <md.List bullet="-">
      <ay.For each={["a", "b"]}>{(item) => item}</ay.For>
    </md.List>
  )),
  "List with lines under a wide number": inFile(() => (
    <md.List ordered start={10}>
      <>
        a<hbr />b
      </>
      {"c"}
    </md.List>
  )),
  "blocks in a For": inFile(() => (
    <ay.For each={["a", "b"]}>{(text) => <md.List bullet="-">{text}</md.List>}</ay.For>
  )),
  "a Heading of two lines": inFile(() => (
    <md.Heading>
      a<hbr />b #
    </md.Heading>
  )),
  "Frontmatter that is not first": inFile(() => (
    <>
      <md.Heading>a</md.Heading>
      <md.Frontmatter jsValue={{ a: 1 }} />
    </>
  )),
  "Frontmatter with edge white space": inFile(() => <md.Frontmatter jsValue={{ a: "b\n" }} />),
  "List of nothing": inFile(() => <md.List />),
  "List of an array": inFile(() => <md.List bullet="-">{["a", "b"]}</md.List>),
  "List of an item of two lines": inFile(() => (
    <md.List bullet="-">
      <>
        a<hbr />b
      </>
      {"c"}
    </md.List>
  )),
  "List in List": inFile(() => (
    <md.List bullet="-">
      {"a"}
      <md.List bullet="-">
        {"b"}
        {"c"}
      </md.List>
      {"d"}
    </md.List>
  )),
  "List in an item": inFile(() => (
    <md.List bullet="-">
      <>
        a<hbr />
        <md.List bullet="-">
          {"b"}
          {"c"}
        </md.List>
      </>
      {"d"}
    </md.List>
  )),
  ...each("Code of", CONTENTS, (content) => inFile(() => <md.Code lang="ts">{content()}</md.Code>)),
  "Code with no language": inFile(() => <md.Code>a</md.Code>),
  "Code that holds a fence": inFile(() => <md.Code lang="md">{"```"}</md.Code>),
  "Code and text": inFile(() => (
    <>
      <md.Code lang="ts">a</md.Code>b
    </>
  )),
  ...each(
    "Frontmatter",
    [{ jsValue: { a: 1, b: ["x", "y: z"], c: { d: true } } }, { children: "a: 1" }],
    (props) => inFile(() => <md.Frontmatter {...props} />),
  ),
  "Frontmatter and a Section": inFile(() => (
    <>
      <md.Frontmatter jsValue={{ a: 1 }} />
      <md.Section heading="Title">a</md.Section>
    </>
  )),
  "Prose in a Section": inFile(() => (
    <md.Section heading="Title">
      <ay.Prose>{SENTENCE}</ay.Prose>
    </md.Section>
  )),
};
