import {
  computed,
  ContentFor,
  createResource,
  Defer,
  effect,
  flushJobs,
  For,
  List,
  memo,
  onCleanup,
  Outlet,
  Output,
  printTree,
  reactive,
  ref,
  render,
  renderAsync,
  renderString,
  renderTree,
  Show,
  SourceFile,
  untrack,
} from "@pewter-js/core";
import "@pewter-js/core/testing";
import { effectScope, ref as vueRef } from "@vue/reactivity";
import { describe, expect, it } from "vitest";

it("reruns only the expression that read what changed", () => {
  const [a, b] = [ref(1), vueRef(1)];
  const runs = [];
  const read = (name, value) => (runs.push(name), value);
  const Pair = () => (
    runs.push("component"),
    (
      <>
        {read("a", a.value)} {read("b", b.value)}{" "}
        {read(
          "u",
          untrack(() => b.value),
        )}
      </>
    )
  );
  const tree = renderTree(<Pair />);
  b.value = 2;
  b.value = 3;
  expect([printTree(tree), runs]).toEqual(["1 3 1", ["component", "a", "b", "u", "b"]]);
});

it("shows earlier content what later components did", () => {
  const count = ref(0);
  const Count = () => void count.value++;
  expect(
    <>
      {count} {computed(() => count.value * 2)}
      <Count />
      <Count />
    </>,
  ).toRenderTo("2 4");
});

it("does not rerun the readers of a memo whose value stays", () => {
  const n = ref(1);
  const isOdd = memo(() => n.value % 2 === 1);
  const seen = [];
  effect(() => void seen.push(isOdd()));
  for (const value of [3, 4]) {
    n.value = value;
    flushJobs();
  }
  expect(seen).toEqual([true, false]);
});

it("removes a branch before anything in it sees the state that removed it", () => {
  const pet = ref({ toys: ["ball"] });
  const log = [];
  const Toys = () => (
    onCleanup(() => log.push("cleanup")),
    (<For each={pet.value.toys}>{(toy) => toy}</For>)
  );
  const tree = renderTree(
    <Show when={pet.value}>
      <Toys />
    </Show>,
  );
  pet.value = null;
  expect([printTree(tree), log]).toEqual(["", ["cleanup"]]);
});

it("keeps the items of a For that have not changed, wherever they move", () => {
  const list = reactive(["a", "b", "c"]);
  const log = [];
  const Item = (props) => (
    log.push(`+${props.name}`),
    onCleanup(() => log.push(`-${props.name}`)),
    props.name
  );
  const tree = renderTree(
    <>
      <For each={list} space>
        {(name) => <Item name={name} />}
      </For>
      |
      <For each={list} space>
        {(name, i) => `${i}${name}`}
      </For>
    </>,
  );
  list.splice(0, 3, "c", "d", "a");
  expect([printTree(tree), log.slice(3)]).toEqual(["c d a|0c 1d 2a", ["-b", "+d"]]);
});

it("leaves nothing subscribed after a render, even one that throws", () => {
  const state = ref(0);
  let runs = 0;
  const follow = () => (runs++, state.value);
  renderString(follow);
  expect(() => renderString([follow, () => JSON.parse("{")])).toThrow(SyntaxError);
  state.value++;
  flushJobs();
  expect(runs).toBe(2);
});

it("is not stopped by a Vue scope that an earlier render ran in", () => {
  const scope = effectScope();
  scope.run(() => renderString(Array.from({ length: 50 }, () => () => memo(() => "x"))));
  scope.stop();
  const n = ref(0);
  expect(renderString([() => n.value, () => void untrack(() => n.value++)])).toBe("1");
});

it("lets renders nest and interleave", async () => {
  const Slow = (props) => {
    const resource = createResource(
      async () => new Promise((done) => setTimeout(done, props.ms, props.text)),
    );
    return (
      <SourceFile path="a" filetype="text">
        {resource.data}{" "}
        {renderString(
          <List space>
            {"in"}
            {props.text}
          </List>,
        )}
      </SourceFile>
    );
  };
  const outputs = await Promise.all([
    renderAsync(<Slow ms={10} text="slow" />),
    renderAsync(<Slow ms={0} text="fast" />),
  ]);
  expect(outputs.map((output) => output[0].contents)).toEqual(["slow in slow\n", "fast in fast\n"]);
});

describe("resources", () => {
  function Chain() {
    const first = createResource(async () => 1);
    const second = createResource(
      () => first.data,
      async (n) => (n ? Promise.reject(new Error(`after ${n}`)) : null),
    );
    return (
      <>
        {second.error?.message}
        <Defer>{` ${first.loading}`.toString()}</Defer>
      </>
    );
  }

  it("are awaited one after another, before deferred content", () =>
    expect(<Chain />).toRenderToAsync("after 1 false"));
  it("are an error in a render that cannot wait", () =>
    expect(() => render(<Chain />)).toThrow("Use `renderAsync`"));
});

it("Defer runs when the rest has settled", () => {
  const seen = [];
  const Note = (props) => (seen.push(props.name), props.name);
  expect(
    <List>
      <Defer>{seen.join("+")}</Defer>
      <Note name="a" />
      <Note name="b" />
    </List>,
  ).toRenderTo("a+b\na\nb");
});

describe("outlets", () => {
  const File = (props) => (
    <SourceFile path={props.path} filetype="text">
      {props.children}
    </SourceFile>
  );

  it("print what is sent from earlier, later and other files, in the order of the tree", () => {
    expect(
      <Output>
        <File path="a">
          <List comma>
            <ContentFor name="x">1</ContentFor>a
          </List>
        </File>
        <File path="b">
          <Outlet name="x" comma space />
          <ContentFor name="x">
            2<ContentFor name="x">3</ContentFor>
          </ContentFor>
        </File>
        <ContentFor name="x">4</ContentFor>
      </Output>,
    ).toRenderTo({ a: "a", b: "1, 3, 2, 4" });
  });

  it("drop repeats by text or by key", () => {
    const send = (unique, content) => (
      <ContentFor name="x" unique={unique}>
        {content}
      </ContentFor>
    );
    expect(
      <>
        <Outlet name="x" space />
        {[send(true, "a"), send(true, "a"), send("k", "b"), send("k", "c"), send(false, "a")]}
      </>,
    ).toRenderTo("a b a");
    expect(
      <>
        <Outlet name="x" unique space />
        {[send(false, "a"), send(false, "b"), send(false, "a")]}
      </>,
    ).toRenderTo("a b");
  });

  it("must exist, once", () => {
    expect(<ContentFor name="x">a</ContentFor>).toHaveDiagnostics([
      { message: /outlet "x", but there is none/, severity: "error" },
    ]);
    expect(
      <>
        <Outlet name="x" />
        <Outlet name="x" />
      </>,
    ).toHaveDiagnostics([{ message: /two outlets "x"/ }]);
  });
});
