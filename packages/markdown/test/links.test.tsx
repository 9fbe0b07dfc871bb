import { For, Output, refkey, render, shallowReactive } from "@pewter-js/core";
import * as md from "@pewter-js/markdown";
import { filesOf } from "@pewter-js/tooling/judges";
import * as ts from "@pewter-js/typescript";
import { expect, it } from "vitest";
import { print } from "./judge.js";

const [a, b, c] = [refkey(), refkey(), refkey()];

it("links to headings and pages in other directories", () => {
  const files = filesOf(
    render(
      <Output>
        <md.SourceFile path="guide/index.md">
          <md.List>
            {a}
            <md.Link refkey={b} title="the *second*" />
            {c}
          </md.List>
        </md.SourceFile>
        <md.SourceFile path="api/my pets#.md" refkey={c}>
          <md.Section heading="Pets">
            <md.Heading refkey={a}>`GET /pets` &amp; _more_</md.Heading>
            <md.Section heading="Pets" refkey={b} />
          </md.Section>
        </md.SourceFile>
      </Output>,
    ),
  );
  expect(files["guide/index.md"]).toBe(
    "- [`GET /pets` & _more_](../api/my%20pets%23.md#get-pets--more)\n" +
      "- [the \\*second\\*](../api/my%20pets%23.md#pets-1)\n" +
      "- [Pets](../api/my%20pets%23.md)\n",
  );
});

it("numbers anchors in the final order of the file", () => {
  const keys = shallowReactive([a]);
  const Prepend = () => void keys.unshift(b);
  const headings = <For each={keys}>{(key) => <md.Heading refkey={key}>Same</md.Heading>}</For>;
  expect(print([a, headings, <Prepend />])).toBe("[Same](#same-1)\n\n# Same\n# Same\n");
});

it("lists the headings in a table of contents", () => {
  const text = print(
    <md.Section heading="Title">
      <md.TableOfContents maxLevel={4} />
      <md.Heading refkey={a}>One</md.Heading>
      <md.Heading level={4}>About {a}</md.Heading>
      <md.Heading level={5}>Too deep</md.Heading>
      <md.Heading>
        <md.Link href="u" title="One" />
      </md.Heading>
    </md.Section>,
  );
  expect(text).toContain("\n\n- [One](#one)\n  - [About One](#about-one)\n- [One](#one-1)\n\n");
});

it("moves the headings of Markdown from data below its section, and counts their anchors", () => {
  const data = "Usage\n===\n\n> ## Usage\n\n~~~~js\n# open";
  expect(
    print(
      <md.Section heading="Pets">
        <md.Markdown>{data}</md.Markdown>
        <md.Heading refkey={a}>Usage</md.Heading>
        {a}
      </md.Section>,
    ),
  ).toBe("# Pets\n\n## Usage\n\n> ### Usage\n\n~~~~js\n# open\n~~~~\n\n## Usage\n\n[Usage](#usage-2)\n");
});

it("prints another language's symbol by its final name", () => {
  const files = filesOf(
    render(
      <Output namePolicy={ts.createTSNamePolicy()}>
        <md.SourceFile path="README.md">
          Call {a}: <md.Link refkey={a} />.<md.Code>{a}()</md.Code>
        </md.SourceFile>
        <ts.SourceFile path="src/pets.ts">
          <ts.FunctionDeclaration export name="list-pets" refkey={a} />
        </ts.SourceFile>
      </Output>,
    ),
  );
  expect(files["README.md"]).toBe("Call `listPets`: [`listPets`](src/pets.ts).\n\n```\nlistPets()\n```\n");
});

it("refuses a link that leads nowhere", () => {
  expect(() => print(<md.Link refkey={refkey("lost")} />)).toThrow(/doc\.md refers to .*lost/);
});
