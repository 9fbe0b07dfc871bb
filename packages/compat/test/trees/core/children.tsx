import * as ay from "@alloy-js/core";
import { each, printed, flush } from "../../kit/cases.js";

const Echo = (props) => props.children;
const Quote = (props) => <>[{props.children}]</>;
const tag = Symbol();
const Tagged = ay.taggedComponent(tag, (props) => <>tagged {props.children}</>);
const Count = (props) => ay.childrenArray(() => props.children, props.options).length;

export default {
  ...each(
    "a child that is",
    {
      text: () => "a",
      "text of two lines": () => "a\nb",
      "text with CRLF": () => "a\r\nb",
      zero: () => 0,
      "a fraction": () => -1.5,
      NaN: () => NaN,
      true: () => true,
      false: () => false,
      null: () => null,
      "nested arrays": () => [1, ["a", [null, "b"]]],
      "a thunk of a thunk": () => () => () => "a",
      "a ref": () => ay.ref("a"),
      "a ref of an element": () => ay.shallowRef(<Quote>a</Quote>),
      "a computed": () => ay.computed(() => ["a", 1]),
      "a memo": () => ay.memo(() => "a"),
      "a reactive array": () => ay.reactive(["a", "b"]),
      renderable: () => ({ [ay.RENDERABLE]: () => <Quote>r</Quote> }),
      "a plain object": () => ({ a: 1 }),
    },
    (child) =>
      printed(() => (
        <>
          x<indent>{child()}</indent>y
        </>
      )),
  ),
  "components nest": printed(() => (
    <Quote>
      <Quote>a</Quote> <Echo>b</Echo>
    </Quote>
  )),
  "one element twice": printed(() => {
    const element = <Quote>a</Quote>;
    return (
      <>
        {element}
        {element}
      </>
    );
  }),
  "one intrinsic twice": printed(() => {
    const element = <group>a</group>;
    return (
      <>
        {element}
        {element}
      </>
    );
  }),
  "children read twice": printed(() => {
    const Twice = (props) => (
      <>
        {props.children}
        {props.children}
      </>
    );
    return (
      <Twice>
        <Quote>a</Quote>
      </Twice>
    );
  }),
  "order of evaluation": () => {
    const order = [];
    const Note = (props) => (order.push(props.id), props.children);
    ay.renderTree(
      <Note id="1">
        <Note id="2">
          <Note id="3" />
        </Note>
        <group>
          <Note id="4" />
        </group>
        {() => <Note id="5" />}
        <Note id="6" />
      </Note>,
    );
    return order;
  },
  "entities and attribute strings": printed(() => {
    const Show = (props) => props.text;
    return (
      <>
        &lt;&amp;&nbsp;&#123; <Show text='a "b" \n' />
      </>
    );
  }),
  "a space entity at the end of a line": printed(() => (
    <>
      a&#32;
      {"b"}
    </>
  )),
  "conditions in children": printed(() => {
    const o = { yes: true, no: 0 };
    return (
      <>
        {o.yes && <Quote>a</Quote>}
        {o.no && "b"}
        {o.no ? "c" : "d"}
        {o.none ?? "e"}
      </>
    );
  }),
  "spread props": printed(() => {
    const Props = (props) => JSON.stringify({ ...props });
    return <Props a="1" {...{ a: 2, b: 3 }} b={4} c {...{ c: undefined }} />;
  }),
  "a component that throws": printed(() => {
    const Bad = () => {
      throw new Error("bad");
    };
    return (
      <Quote>
        <Bad />
      </Quote>
    );
  }),
  "the error of a component is the user's": () => {
    const error = new RangeError("bad");
    const Bad = () => {
      throw error;
    };
    try {
      ay.render(
        <ay.Output>
          <Bad />
        </ay.Output>,
      );
    } catch (thrown) {
      return [thrown === error, thrown.message];
    }
  },
  "childrenArray flattens": printed(() => (
    <Count>
      a{null}
      {false}
      {""}
      <>b{"c"}</>
      {() => ["d", "e"]}
      {1}
      <Quote />
    </Count>
  )),
  "childrenArray keeps fragments": printed(() => (
    <Count options={{ preserveFragments: true }}>
      a<>b{"c"}</>
      <Quote />
    </Count>
  )),
  "childrenArray of nothing": printed(() => <Count />),
  "childrenArray of intrinsics": printed(() => (
    <Count>
      a<hbr />
      <group>b{"c"}</group>
    </Count>
  )),
  "childrenArray of a For": printed(() => (
    <Count>
      <ay.For each={[1, 2]}>{(n) => n}</ay.For>
    </Count>
  )),
  "children of one and of many": () => [
    ay.children(() => "a")(),
    ay.children(() => ["a", () => ["b"]])(),
    ay.children(() => undefined)(),
  ],
  "keyed children": printed(() => {
    function Sort(props) {
      const all = ay.childrenArray(() => props.children);
      return (
        <>
          {ay.findUnkeyedChildren(all)}|{ay.findKeyedChild(all, tag)}|
          {ay.findKeyedChildren(all, tag).map((child) => child.props.id)}|
          {String(ay.findKeyedChild(all, Symbol()))}|{all.map(ay.isKeyedChild).join()}
        </>
      );
    }
    return (
      <Sort>
        a<Tagged id="1">b</Tagged>
        <Quote>c</Quote>
        <Tagged id="2" />
      </Sort>
    );
  }),
  "an element's parts": () => {
    const element = <Tagged a="1" />;
    return [
      typeof element,
      element.component === Tagged,
      element.props,
      element.tag === tag,
      ay.isComponentCreator(element, Tagged),
      ay.isComponentCreator(element, Quote),
      !!ay.isComponentCreator(() => 1),
      ay.isRenderableObject({ [ay.RENDERABLE]() {} }),
    ];
  },
  "an element is callable": printed(() => (<Quote>a</Quote>)()),
  createComponent: printed(() =>
    ay.createComponent(Quote, {
      get children() {
        return "a";
      },
    }),
  ),
  mergeProps: () => {
    const merged = ay.mergeProps({ a: 1, b: 1 }, { b: 2, a: undefined }, () => ({ c: 3 }));
    return [{ ...merged }, "c" in merged, Object.keys(merged).sort()];
  },
  splitProps: () =>
    ay
      .splitProps(
        {
          a: 1,
          get b() {
            return 2;
          },
          c: 3,
          d: 4,
        },
        ["a", "z"],
        ["b", "c"],
      )
      .map((part) => Object.entries(part)),
  defaultProps: () =>
    Object.entries(
      ay.defaultProps(
        {
          a: 1,
          b: undefined,
          c: null,
          get d() {
            return undefined;
          },
        },
        { a: 0, b: 0, c: 0, d: 0, e: 0 },
      ),
    ).sort(),
  ...each(
    "props stay reactive through",
    {
      splitProps: (props) => ay.splitProps(props, ["a"])[0],
      "the rest of splitProps": (props) => ay.splitProps(props, ["b"])[1],
      mergeProps: (props) => ay.mergeProps({ a: 0 }, props),
      defaultProps: (props) => ay.defaultProps(props, { a: 0 }),
    },
    (derive) => () => {
      const source = ay.ref(1);
      const object = ay.reactive({ a: 1, b: 2 });
      const derived = [
        derive({
          get a() {
            return source.value;
          },
          b: 2,
        }),
        derive(object),
      ];
      const seen = ay.computed(() => derived.map((props) => props.a));
      return [1, 2, undefined].map((value) => {
        source.value = object.a = value;
        flush();
        return seen.value;
      });
    },
  ),
};
