import * as ay from "@alloy-js/core";
import { changing, each, LONG, printed } from "../../kit/cases.js";

const { For, List, Show, StatementList } = ay;
const OPTIONS = [
  {},
  { comma: true },
  { semicolon: true },
  { comma: true, line: true },
  { comma: true, space: true },
  { comma: true, softline: true },
  { space: true },
  { doubleHardline: true },
  { literalline: true },
  { comma: true, enderPunctuation: true },
  { semicolon: true, hardline: true, ender: true },
  { ender: "!" },
  { joiner: "|", ender: true },
  { joiner: "" },
  { joiner: "|", comma: true, enderPunctuation: true },
];
const SIZES = [[], ["a"], ["a", "", "b"], [LONG, LONG]];
const Nothing = () => null;
const args = (...values) => JSON.stringify(values);

class MapLike {
  #map = new Map([["k", "v"]]);
  get = (key) => this.#map.get(key);
  keys = () => this.#map.keys();
  values = () => this.#map.values();
  entries = () => this.#map.entries();
  [Symbol.iterator] = this.entries;
}

/** A list of reactive items that notes which it renders and disposes of. */
const tracked =
  (make) =>
  (initial, ...changes) =>
    changing((note) => {
      const items = ay.reactive(initial);
      function Item(props) {
        note(`+${props.item}`);
        ay.onCleanup(() => note(`-${props.item}`));
        return props.item;
      }
      return [make(items, (item) => <Item item={item} />), ...changes.map((change) => () => change(items))];
    });
const LISTS = {
  For: tracked((items, render) => (
    <For each={items} comma space enderPunctuation>
      {render}
    </For>
  )),
  mapJoin: tracked((items, render) => ay.mapJoin(() => items, render)),
};

export default {
  ...each(
    "List",
    OPTIONS,
    (props) => () =>
      SIZES.map((items) =>
        printed(() => (
          <group>
            <List {...props}>
              {items[0]}
              {items[1]}
              {items[2]}
            </List>
          </group>
        ))(),
      ),
  ),
  ...each(
    "For",
    OPTIONS,
    (props) => () =>
      SIZES.map((items) =>
        printed(() => (
          <group>
            <For each={items} {...props}>
              {(item) => item}
            </For>
          </group>
        ))(),
      ),
  ),
  "List skips what prints nothing": printed(() => (
    <List comma>
      {false}a{null}
      <Nothing />
      <></>
      <Show when={false}>x</Show>
      {0}
      <For each={[]}>{(x) => x}</For>
      <List />
      <Nothing />
    </List>
  )),
  "List keeps a fragment whole": printed(() => (
    <List comma>
      <>a{"b"}</>
      <>c{"d"}</>
    </List>
  )),
  "List of one array": printed(() => <List comma>{["a", "b"].map((x) => x)}</List>),
  "List of one template": printed(() => <List comma>{ay.code`a ${"b"}`}</List>),
  "List of templates": printed(() => (
    <List>
      {ay.code`a ${"b"}`}
      {ay.code`c ${"d"}`}
    </List>
  )),
  "List of an array among others": printed(() => (
    <List comma>
      z{["a", "b"].map((x) => x)}
      {() => [1, 2]}
    </List>
  )),
  "List of passed children": printed(() => {
    const Lines = (props) => <List>{props.children}</List>;
    return (
      <Lines>
        {"a"}
        {"b"}
        <Show when>c</Show>
      </Lines>
    );
  }),
  "List of passed children among others": printed(() => {
    const Lines = (props) => <List>z{props.children}</List>;
    return (
      <Lines>
        {"a"}
        {"b"}
      </Lines>
    );
  }),
  "List of intrinsics": printed(() => (
    <List comma>
      a<hbr />
      <group></group>
      <indent>{""}</indent>
      <group>b</group>
    </List>
  )),
  "List in List": printed(() => (
    <List doubleHardline>
      <List comma space>
        {"a"}
        {"b"}
      </List>
      <For each={[1, 2]}>{(n) => n}</For>
    </List>
  )),
  "List with elements as joiner and ender": printed(() => (
    <List
      joiner={
        <>
          ;<hbr />
        </>
      }
      ender={<Show when>.</Show>}
    >
      {"a"}
      {"b"}
      {"c"}
    </List>
  )),
  StatementList: printed(() => (
    <StatementList>
      a{""}
      <Nothing />
      <ay.Block>x</ay.Block>
    </StatementList>
  )),
  "StatementList of nothing": printed(() => (
    <StatementList>
      <Nothing />
    </StatementList>
  )),
  "StatementList of a terminated statement": printed(() => (
    <StatementList>
      {"a;"}
      {"b"}
    </StatementList>
  )),
  ...each(
    "For over",
    {
      "an array": () => ["a", "a"],
      "a map": () =>
        new Map([
          ["k", "v"],
          ["l", "w"],
        ]),
      "a set": () => new Set(["a", "b"]),
      "an iterator": () => new Map([["k", "v"]]).entries(),
      "a generator": function* () {
        yield 1;
        yield 2;
      },
      "a ref": () => ay.ref(["a"]),
      "a function": () => () => ["a"],
      "a reactive map": () => ay.reactive(new Map([["k", "v"]])),
      "something like a map": () => new MapLike(),
      "falsy items": () => [0, "", null, undefined, false, "a"],
    },
    (source) => printed(() => <For each={source()}>{args}</For>),
  ),
  ...each("For with skipFalsy", [true, false], (skipFalsy) =>
    printed(() => (
      <For each={[0, "", null, undefined, false, "a"]} skipFalsy={skipFalsy}>
        {args}
      </For>
    )),
  ),
  ...each(
    "mapJoin",
    [{}, { joiner: ", " }, { joiner: ",", ender: true }, { ender: ";" }, { skipFalsy: false }],
    (options) => () =>
      [
        [],
        ["a", null, 0, false, "b"],
        new Map([
          ["k", 1],
          ["l", 2],
        ]),
        new Set([1]),
      ].map((items) => printed(() => ay.mapJoin(() => items, args, options))()),
  ),
  ...each(
    "join",
    [{}, { joiner: ", " }, { joiner: ",", ender: true }, { ender: ";" }],
    (options) => () =>
      [[], ["a"], ["a", "b"], new Set([1, 2]).values()].map((items) =>
        printed(() => ay.join(items, options))(),
      ),
  ),
  "join of falsy items": printed(() => ay.join(["a", "", null, 0, false, "b"], { joiner: "," })),
  ...each("push to", LISTS, (list) =>
    list(
      ["a"],
      (items) => items.push("b"),
      (items) => items.push("c"),
    ),
  ),
  ...each("pop from", LISTS, (list) =>
    list(
      ["a", "b"],
      (items) => items.pop(),
      (items) => items.pop(),
      (items) => items.push("c"),
    ),
  ),
  ...each("replace the last of", LISTS, (list) => list(["a", "b"], (items) => (items[1] = "c"))),
  ...each("shift from", LISTS, (list) => list(["a", "b", "c"], (items) => items.shift())),
  ...each("splice into", LISTS, (list) => list(["a", "b", "c"], (items) => items.splice(1, 0, "x"))),
  "For follows a ref, a map and a set": changing(() => {
    const [list, map, set] = [ay.ref(["a"]), ay.reactive(new Map([["k", 1]])), ay.reactive(new Set([1]))];
    return [
      <List>
        <For each={list.value} space>
          {args}
        </For>
        <For each={map} space>
          {args}
        </For>
        <For each={set} space>
          {args}
        </For>
      </List>,
      () => (list.value = ["b", "a"]),
      () => map.set("l", 2),
      () => set.add(2),
      () => map.delete("k"),
      () => set.clear(),
    ];
  }),
  "For follows a map's value": changing(() => {
    const map = ay.reactive(new Map([["k", 1]]));
    return [<For each={map}>{args}</For>, () => map.set("k", 2)];
  }),
  "separators follow items that come and go": changing(() => {
    const shown = ay.reactive([false, false, false]);
    return [
      <List comma space ender=";">
        <Show when={shown[0]}>a</Show>
        <Show when={shown[1]}>b</Show>
        {shown[2] && "c"}
      </List>,
      ...[1, 0, 2, 1, 2, 0].map((i) => () => (shown[i] = !shown[i])),
    ];
  }),
  "For skips items that become empty": changing(() => {
    const items = [ay.ref(""), ay.ref("b"), ay.ref("")];
    return [
      <For each={items} comma space enderPunctuation>
        {(item) => <>{item.value}</>}
      </For>,
      () => (items[0].value = "a"),
      () => (items[2].value = "c"),
      () => (items[1].value = ""),
      () => (items[0].value = items[2].value = ""),
    ];
  }),
  "a descendant adds to the list": printed(() => {
    const items = ay.shallowReactive(new Set(["a"]));
    const Add = (props) => void items.add(props.item);
    return (
      <>
        <For each={items}>{(item) => item}</For>
        <Add item="b" />
      </>
    );
  }),
  "List of refs": changing(() => {
    const item = ay.ref("");
    return [
      <List comma space>
        a{item}b
      </List>,
      () => (item.value = "x"),
    ];
  }),
  "List of a reactive array": changing(() => {
    const items = ay.reactive(["a"]);
    return [
      <List comma space>
        {items.map((item) => item)}
      </List>,
      () => items.push("b"),
    ];
  }),
  "List of a content slot": printed(() => {
    const Slot = ay.createContentSlot();
    return (
      <List comma>
        <Slot>
          <Nothing />
        </Slot>
        a<Slot.WhenEmpty>b</Slot.WhenEmpty>
      </List>
    );
  }),
  "For in For": printed(() => (
    <For each={[[1, 2], [], [3]]} semicolon>
      {(row) => (
        <For each={row} comma space>
          {(n) => n}
        </For>
      )}
    </For>
  )),
  "For's index after a change": changing(() => {
    const items = ay.ref(["a", "b"]);
    return [
      <For each={items} space>
        {(item, i) => `${i}${item}`}
      </For>,
      () => (items.value = ["b", "a"]),
      () => (items.value = ["a"]),
    ];
  }),
  "For over nothing": printed(() => <For each={undefined}>{args}</For>),
  "For's callback reads a ref": changing(() => {
    const n = ay.ref(0);
    return [<For each={["a"]}>{(item) => item + n.value}</For>, () => n.value++];
  }),
};
