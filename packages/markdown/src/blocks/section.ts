import { capture, type Children, List, nameOf, provideContext, type Refkey, refuse } from "@pewter-js/core";
import { withReferences } from "../inline/text.js";
import { block, Container } from "../layout/container.js";
import { paragraphs } from "../layout/paragraphs.js";
import { declareHeading, LevelContext, useLevel } from "../links/targets.js";

/** The props of `Heading`. */
export interface HeadingProps {
  /** From 1. Defaults to one more than the sections around it. Markdown has no level beyond 6. */
  level?: number;
  /** The refkeys that link to it. */
  refkey?: Refkey | Refkey[];
  /** Inline Markdown, which is put on one line. */
  children?: Children;
}

/** A heading, which refkeys can link to from any file. */
export function Heading(props: HeadingProps): Children {
  return () => {
    const level = props.level ?? useLevel();
    if (!Number.isInteger(level) || level < 1)
      refuse(`A heading cannot have the level ${level}.\nGive it a whole number from 1 to 6.`);
    // Anchors depend on the text of headings, so that text cannot depend on anchors.
    const content = new Container(withReferences("label", () => props.children));
    const symbol = declareHeading(level, content, props.refkey);
    return [capture(nameOf(symbol)), block({ kind: "heading", before: 1, after: 1 }, symbol.line())];
  };
}

/** The props of `Section`. */
export interface SectionProps {
  /** Inline Markdown for its heading. */
  heading?: Children;
  /** The refkeys that link to its heading. */
  refkey?: Refkey | Refkey[];
  /** Its blocks, which get blank lines between them. */
  children?: Children;
}

/** A heading and what is under it. Headings and sections in it are one level deeper. */
export function Section(props: SectionProps): Children {
  const heading = (): Children => {
    const { heading: children, refkey } = props;
    if (children || children === 0) return Heading({ children, refkey });
    if (refkey) refuse("A <Section> with a refkey has no heading to link to.\nGive it `heading`.");
  };
  const body = (): Children => {
    provideContext(LevelContext, useLevel() + 1);
    return paragraphs(() => props.children);
  };
  return List({ doubleHardline: true, children: [heading, body] });
}
