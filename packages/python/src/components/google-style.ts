// The text of a docstring with sections, in Google's style.
import { type Children, isComponentCreator, transformText } from "@pewter-js/core";
import { givenName, isGiven, joined, type Named } from "@pewter-js/core/language";
import { identifier } from "../names/legal-name.js";
import { type PythonElements, usePythonNamePolicy } from "../names/name-policy.js";
import { at } from "../symbols/position.js";

/** The headings of a Google-style docstring, in their order. */
const HEADINGS = [
  "Attributes",
  "Args",
  "Returns",
  "Yields",
  "Raises",
  "Examples",
  "See Also",
  "Warning",
  "Deprecated",
  "Note",
  "Todo",
] as const;

/** The entries under each heading. */
export type Sections = { [Heading in (typeof HEADINGS)[number]]?: Children[] };

/** A parameter or attribute, as a docstring tells of it. */
export interface DocEntry extends Named {
  /** What is said of it. Without this, it is left out. */
  doc?: Children;
}

/** What any docstring may have. Each is a section, but for the description. */
export interface DocProps {
  /** Its paragraphs. */
  description?: Children[];
  /** Sessions, such as `>>> add(1, 2)`. Their lines are kept as they are. */
  examples?: Children[];
  /** What else to read. */
  seeAlso?: Children[];
  /** What to beware of. */
  warning?: Children;
  /** Why not to use it, and what to use. */
  deprecated?: Children;
  /** What else to know. */
  note?: Children;
  /** What is left to do. */
  todo?: Children[];
}

/** The props of `FunctionDoc`. */
export interface FunctionDocProps extends DocProps {
  /** The entries under `Args`, unless the function's own parameters have a `doc`. */
  parameters?: DocEntry[];
  /** The entry under `Returns`. */
  returns?: Children;
  /** The entry under `Yields`. */
  yields?: Children;
  /** The entries under `Raises`. */
  raises?: Children[];
}

/** The props of `ModuleDoc`. */
export interface ModuleDocProps extends DocProps {
  /** The entries under `Attributes`. */
  attributes?: DocEntry[];
}

/** The props of `ClassDoc`. */
export interface ClassDocProps extends ModuleDocProps {
  /** The entries under `Args`, for its constructor. */
  parameters?: DocEntry[];
}

/** An entry with a refkey has its symbol's final name. */
function entriesOf(entries: DocEntry[] = [], element: PythonElements): Children[] {
  return entries.map((each) => {
    const [key] = [each.refkey].flat();
    const name = key
      ? at("name", key)
      : identifier(usePythonNamePolicy().getName(givenName(each), element), "value_");
    return isGiven(each.doc) && [name, ": ", each.doc];
  });
}

function sectionsOf(props: FunctionDocProps & ClassDocProps): Sections {
  return {
    Attributes: entriesOf(props.attributes, "class-member"),
    Args: entriesOf(props.parameters, "parameter"),
    Returns: [props.returns],
    Yields: [props.yields],
    Raises: props.raises,
    Examples: props.examples,
    "See Also": props.seeAlso,
    Warning: [props.warning],
    Deprecated: [props.deprecated],
    Note: [props.note],
    Todo: props.todo,
  };
}

/** Rewrites the text of `children`: at once if it is a string, and else when its names are final. */
export function rewritten(children: Children, rewrite: (text: string) => Children): Children {
  return typeof children === "string" ? rewrite(children) : transformText(at("text", children), rewrite);
}

/** An entry's later lines hang, but for an example's, whose columns doctest reads. */
function section(heading: string, entries: Children[]): Children {
  const isExample = heading === "Examples";
  const indent = (text: string): string =>
    `\n    ${text.trim().replace(/\n(?=.)/g, isExample ? "\n    " : "\n        ")}`;
  const lines = entries.filter(isGiven).map((entry) => rewritten(entry, indent));
  return [heading, ":", isExample ? joined(lines, "\n") : lines];
}

/** Paragraphs, and then the sections. Under a heading that both have, `own` wins. */
function googleStyle(paragraphs: Children[], own: Sections, others?: Sections): Children[] {
  const parts = [...paragraphs];
  for (const heading of HEADINGS) {
    const entries = own[heading]?.some(isGiven) ? own[heading] : others?.[heading];
    if (entries?.some(isGiven)) parts.push(section(heading, entries));
  }
  return joined(parts, "\n\n");
}

const textOf = (props: DocProps): Children => googleStyle(props.description ?? [], sectionsOf(props));

/** For the `doc` of a function, method or property. */
export function FunctionDoc(props: FunctionDocProps): Children {
  return () => textOf(props);
}

/** For the `doc` of a class. */
export function ClassDoc(props: ClassDocProps): Children {
  return () => textOf(props);
}

/** For the `doc` of a module or package. */
export function ModuleDoc(props: ModuleDocProps): Children {
  return () => textOf(props);
}

/** The parts of a docstring that has `doc` and a declaration's own `sections`. */
export function withSections(doc: Children, sections: Sections): Children[] {
  return isComponentCreator(doc, FunctionDoc) || isComponentCreator(doc, ClassDoc)
    ? googleStyle(doc.props.description ?? [], sections, sectionsOf(doc.props))
    : googleStyle([doc], sections);
}
