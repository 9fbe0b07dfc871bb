// Shapes that take quadratic time in a naive design. They run on Pewter alone.
import {
  type Children,
  For,
  Output,
  type OutputDirectory,
  Prose,
  reactive,
  refkey,
  render,
  SourceFile,
} from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import { createWriter } from "@pewter-js/writer";

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

function textFile(content: Children): OutputDirectory {
  return render(
    <Output>
      <SourceFile path="out.txt" filetype="text">
        {content}
      </SourceFile>
    </Output>,
  );
}

/** `count` declarations of one name in one file. */
export function sameName(count: number): OutputDirectory {
  return render(
    <Output>
      <ts.SourceFile path="items.ts">
        <For each={upTo(count)}>{(i) => <ts.VarDeclaration name="item">{i}</ts.VarDeclaration>}</For>
      </ts.SourceFile>
    </Output>,
  );
}

function OneExportEach(props: { keys: object[] }): Children {
  return (
    <For each={props.keys}>
      {(key, i) => (
        <ts.SourceFile path={`module${i}.ts`}>
          <ts.VarDeclaration export name="item" refkey={refkey(key)}>
            {i}
          </ts.VarDeclaration>
        </ts.SourceFile>
      )}
    </For>
  );
}

/** One file that imports one name from each of `count` others. */
export function manyImports(count: number): OutputDirectory {
  const keys = upTo(count).map(() => ({}));
  return render(
    <Output>
      <ts.SourceFile path="main.ts">
        <For each={keys}>{(key) => <>use({refkey(key)});</>}</For>
      </ts.SourceFile>
      <OneExportEach keys={keys} />
    </Output>,
  );
}

/** A barrel over `count` files that all export one name. */
export function bigBarrel(count: number): OutputDirectory {
  return render(
    <Output>
      <ts.BarrelFile />
      <OneExportEach keys={upTo(count).map(() => ({}))} />
    </Output>,
  );
}

/** `count` components that each push to a reactive list, which an earlier `For` shows. */
export function pushes(count: number): OutputDirectory {
  const list = reactive<string[]>([]);
  const Push = (props: { item: number }): Children => void list.push(`item ${props.item}`);
  return textFile(
    <>
      <For each={list}>{(item) => item}</For>
      <For each={upTo(count)}>{(i) => <Push item={i} />}</For>
    </>,
  );
}

/** A work list: each of `count` items pushes the next while it is rendered. */
export function chainedPushes(count: number): OutputDirectory {
  const list = reactive([0]);
  const show = (i: number): Children => {
    if (i + 1 < count) list.push(i + 1);
    return `item ${i}`;
  };
  return textFile(<For each={list}>{show}</For>);
}

/** One paragraph of `count` words. */
export function prose(count: number): OutputDirectory {
  return textFile(
    <Prose>
      {upTo(count)
        .map((i) => `word${i % 1000}`)
        .join(" ")}
    </Prose>,
  );
}

/** `count` lines through a writer, with placeholders, blocks, forks and a tag. */
export function writerLines(count: number): OutputDirectory {
  const w = createWriter({ indent: "    " });
  const index = w.tag("index");
  for (let i = 0; i < count / 5; i++) {
    w.block("fn $name() {", [`f${i}`], () => {
      const top = w.fork();
      w.line("use_it($n);", [i]);
      top.line("let x = 1;");
    });
    index.line("// f$i", [i]);
  }
  return textFile(w);
}
