export {
  children,
  childrenArray,
  type ChildrenOptions,
  findKeyedChild,
  findKeyedChildren,
  findUnkeyedChildren,
  isKeyedChild,
  pickChildren,
} from "../elements/child-queries.js";
export {
  type Child,
  type Children,
  isRenderableObject,
  RENDERABLE,
  type RenderableObject,
} from "../elements/children.js";
export { code, raw, text } from "../elements/code.js";
export { isFragment } from "../elements/fragment.js";
export * from "../elements/component.js";
export * from "../elements/create-context.js";
export type { IntrinsicElements } from "../elements/intrinsics.js";
export {
  type ContentAffixes,
  enclose,
  filterText,
  freshLine,
  seam,
  separate,
  terminator,
  verbatim,
  whenContent,
} from "../elements/primitives.js";
export * from "../elements/props.js";
export * from "../elements/stc.js";

export type {
  EnclosureRule,
  Gap,
  Passage,
  Seam,
  SeparationRule,
  TerminatorRule,
  TextFilter,
} from "../tree/nodes.js";
export type * from "../output/output-types.js";
