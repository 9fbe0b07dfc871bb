import * as ay from "@alloy-js/core";
import * as vue from "@vue/reactivity";
import { changing, CONTENTS, each, printed, flush } from "../../kit/cases.js";

const { Match, Show, Switch, Wrap } = ay;
const Quote = (props) => (
  <>
    {props.mark ?? "'"}
    {props.children}
    {props.mark ?? "'"}
  </>
);
const counting = (tree) =>
  changing((note) => {
    const n = ay.ref(0);
    return [tree(n, note), () => n.value++, () => n.value++];
  });
const standalone = (build) => () => {
  const record = [];
  const n = ay.ref(0);
  build(n, (value) => void record.push(value));
  for (let i = 0; i < 2; i++) {
    n.value++;
    record.push("set");
    flush();
  }
  return record;
};

export default {
  "refs, memos and computeds": counting((n) => (
    <>
      {n} {n.value} {ay.memo(() => n.value * 2)} {ay.computed(() => n.value * 3)} {ay.code`${n}`}
    </>
  )),
  "Vue's own refs": changing(() => {
    const n = vue.ref(0);
    const o = vue.reactive({ a: 1 });
    return [
      <>
        {n} {vue.computed(() => o.a)}
      </>,
      () => n.value++,
      () => o.a++,
    ];
  }),
  "shallow containers": changing(() => {
    const [r, o] = [ay.shallowRef({ a: 1 }), ay.shallowReactive({ inner: { a: 1 } })];
    return [
      <>
        {r.value.a} {o.inner.a}
      </>,
      () => r.value.a++,
      () => o.inner.a++,
      () => (o.inner = { a: 9 }),
    ];
  }),
  toRefs: changing(() => {
    const o = ay.reactive({ a: 1 });
    return [
      <>
        {ay.toRefs(o).a}
        {ay.toRef(o, "b", 5)}
      </>,
      () => o.a++,
    ];
  }),
  "a component runs once": counting((n, note) => {
    const C = (props) => (note(`run ${props.n}`), (<>{props.n}</>));
    return <C n={n.value} />;
  }),
  untrack: counting((n) => <>{ay.untrack(() => n.value)}</>),
  "a component is disposed of": counting((n, note) => {
    const C = () => (ay.onCleanup(() => note("gone")), "c");
    return (
      <>
        {n.value === 1 ? (
          <Quote>
            <C />
          </Quote>
        ) : (
          "none"
        )}
      </>
    );
  }),
  "a condition that stays true keeps its branch": counting((n, note) => {
    const C = () => (note("run"), "c");
    return <>{n.value >= 0 ? <C /> : "none"}</>;
  }),
  "Show with a condition that stays true": counting((n, note) => {
    const C = () => (note("run"), "c");
    return (
      <Show when={n.value >= 0}>
        <C />
      </Show>
    );
  }),
  "an effect in a component": counting((n, note) => {
    const C = () =>
      ay.effect(() => {
        note(n.value);
        ay.onCleanup(() => note("clean"));
      });
    return (
      <Show when={n.value < 9}>
        <C />
      </Show>
    );
  }),
  "an effect gets its last result": standalone((n, note) =>
    ay.effect((last) => (note(last), last + n.value), 10),
  ),
  "nested effects": standalone((n, note) =>
    ay.effect(() => {
      const outer = n.value;
      ay.effect(() => {
        note(`inner ${outer}`);
        ay.onCleanup(() => note(`clean ${outer}`));
      });
    }),
  ),
  "a memo that is read": standalone((n, note) => {
    const m = ay.memo(() => (note("run"), n.value));
    ay.effect(() => note([m(), m()]));
  }),
  "a memo that is not read": standalone((n, note) => ay.memo(() => note(n.value))),
  ...each("a memo with the same value, equal", [true, false], (equal) =>
    standalone((n, note) => {
      const m = ay.memo(() => n.value >= 0, equal);
      ay.effect(() => note(m()));
    }),
  ),
  "a memo's cleanup": standalone((n, note) => {
    const m = ay.memo(() => {
      const v = n.value;
      ay.onCleanup(() => note(`clean ${v}`));
      return v;
    });
    ay.effect(() => note(m()));
  }),
  "a memo read before the flush": () => {
    const n = ay.ref(0);
    const m = ay.memo(() => n.value);
    m();
    n.value++;
    return m();
  },
  "a root is disposed of": standalone((n, note) =>
    ay.root((dispose) => {
      ay.effect(() => note(n.value));
      ay.onCleanup(() => note("gone"));
      dispose();
    }),
  ),
  "writes are batched": () => {
    const n = ay.ref(0);
    const seen = [];
    ay.effect(() => void seen.push(n.value));
    n.value++;
    n.value++;
    flush();
    return seen;
  },
  "a reactive intrinsic prop": counting((n) => (
    <group shouldBreak={n.value === 1}>
      a<br />b
    </group>
  )),
  ...each("Show when", [true, false, null, 0, "a"], (when) =>
    printed(() => (
      <>
        <Show when={when} fallback="no">
          yes
        </Show>
        <Show when={when}>!</Show>
      </>
    )),
  ),
  Switch: counting((n) => (
    <Switch>
      <Match when={n.value === 0}>zero</Match>
      <Match when={n.value < 2}>one</Match>
      <Match else>many</Match>
    </Switch>
  )),
  "Switch with no match": printed(() => (
    <Switch>
      <Match when={false}>a</Match>
    </Switch>
  )),
  "Switch with else first": printed(() => (
    <Switch>
      <Match else>a</Match>
      <Match when>b</Match>
    </Switch>
  )),
  ...each("Wrap when", [true, false], (when) =>
    printed(() => (
      <>
        <Wrap when={when} with={Quote}>
          a
        </Wrap>
        <Wrap when={when} with={Quote} props={{ mark: "*" }}>
          b
        </Wrap>
      </>
    )),
  ),
  "Wrap follows its condition": counting((n) => (
    <Wrap when={n.value === 1} with={Quote}>
      a
    </Wrap>
  )),
  "Block follows its content": counting((n) => <ay.Block>{n.value === 1 && "a"}</ay.Block>),
  ...each(
    "a content slot with",
    {
      ...CONTENTS,
      "a blank": () => " ",
      "only a line": () => <hbr />,
      "an empty group": () => <group />,
      zero: () => 0,
      "an empty list": () => <ay.For each={[]}>{(x) => x}</ay.For>,
    },
    (content) =>
      printed(() => {
        const Slot = ay.createContentSlot();
        return (
          <>
            {String(Slot.isEmpty)} {String(Slot.hasContent)} {String(Slot.ref.value)}{" "}
            <Slot.WhenEmpty>none</Slot.WhenEmpty>
            <Slot.WhenHasContent>some</Slot.WhenHasContent>[<Slot>{content()}</Slot>]
          </>
        );
      }),
  ),
  "a content slot follows its content": counting((n) => {
    const [Outer, Inner] = [ay.createContentSlot(), ay.createContentSlot()];
    return (
      <>
        {Outer.isEmpty && "empty"}
        <Outer>
          <Inner>
            <Show when={n.value === 1}>a</Show>
          </Inner>
        </Outer>
        {Inner.hasContent && "!"}
      </>
    );
  }),
  contexts: printed(() => {
    const [A, B] = [ay.createContext("default"), ay.createNamedContext("B")];
    const Read = () => `${ay.useContext(A)}/${ay.useContext(B)} `;
    return (
      <>
        <Read />
        <A.Provider value="1">
          <Read />
          <B.Provider value="2">
            <A.Provider value="3">
              <Read />
            </A.Provider>
            <group>
              <Read />
            </group>
            {() => ay.useContext(B)}
          </B.Provider>
        </A.Provider>
        <A.Provider value={undefined}>
          <Read />
        </A.Provider>
        <A.Provider value={0}>
          <Read />
        </A.Provider>
        {A.ProviderStc({ value: "4" }).children(<Read />)}
        {A.default}
        {B.name}
      </>
    );
  }),
  "a context survives a rerun": counting((n) => {
    const A = ay.createContext();
    const Read = () => ay.useContext(A);
    return (
      <A.Provider value="v">
        <Show when={n.value > 0}>
          <Read />
        </Show>
      </A.Provider>
    );
  }),
  "a context in a computed and an effect": counting((n, note) => {
    const A = ay.createContext();
    function Read() {
      ay.effect(() => note([n.value, ay.useContext(A)]));
      return ay.computed(() => `${n.value}${ay.useContext(A)}`);
    }
    return (
      <A.Provider value="v">
        <Read />
      </A.Provider>
    );
  }),
  taps: changing((note) => {
    const A = ay.createContext();
    const Tap = ay.createTap(() => ay.useContext(A), note);
    const [File, Scope, Declaration, Member] = [
      ay.createSourceFileTap(),
      ay.createScopeTap(),
      ay.createDeclarationTap((symbol) => note(symbol.name)),
      ay.createMemberTap(),
    ];
    const Members = (props) => (
      <ay.MemberScope ownerSymbol={ay.useContext(ay.DeclarationContext)}>{props.children}</ay.MemberScope>
    );
    return [
      <ay.Output>
        <ay.SourceFile path="a.txt" filetype="text">
          {Tap.ref} {File.ref.value?.path} {Scope.ref.value?.name} {Declaration.ref.value?.name}{" "}
          {Member.ref.value?.name}
          <File />
          <A.Provider value="v">
            <Tap />
          </A.Provider>
          <ay.Scope name="s">
            <Scope />
            <ay.Declaration name="d">
              <Declaration />
              <Members>
                <ay.MemberDeclaration name="m">
                  <Member />
                </ay.MemberDeclaration>
              </Members>
            </ay.Declaration>
          </ay.Scope>
        </ay.SourceFile>
      </ay.Output>,
    ];
  }),
};
