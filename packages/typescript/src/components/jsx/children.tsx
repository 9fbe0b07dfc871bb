// Lays out an element's children as Prettier does. No line break adds or loses a space.
import { type Children, join } from "@pewter-js/core";
import type { Style } from "../../style/style.js";
import { asJsxText, inBraces } from "./escapes.js";
import type { Item } from "./slots.js";
import { quote } from "../../names/syntax.js";
import { bracketed } from "../separated.js";

/** A word or a piece of code, which is never parted from itself. */
interface Atom {
  kind: "word" | "comment" | "element" | "expression";
  content: Children;
  isSelfClosing?: boolean;
  followsSpace: boolean;
  /** It is a keep's marker, which must be alone on its line. */
  isMarker?: boolean;
}

/** Prettier takes `{" "}` for a plain space, and fills the line across it. It leaves this alone. */
const FIRM_SPACE: Atom = { kind: "expression", content: "{` `}", followsSpace: false };

/** Joins neighbouring texts. A break between two is a space, as it is in JSX. */
function withTextsJoined(items: Item[]): Item[] {
  const joined: Item[] = [];
  items.forEach((item, i) => {
    const last = joined.at(-1);
    if (item.kind === "break") return;
    if (item.kind !== "text" || last?.kind !== "text") return void joined.push(item);
    const needsSpace =
      items[i - 1].kind === "break" && !last.text.endsWith(" ") && !item.text.startsWith(" ");
    joined[joined.length - 1] = { kind: "text", text: last.text + (needsSpace ? " " : "") + item.text };
  });
  return joined;
}

interface Atoms {
  atoms: Atom[];
  endsWithSpace: boolean;
}

/** Writes as code what Prettier would move to a marker's line: a space, or a word of one character. */
function apartFromMarkers({ atoms, endsWithSpace }: Atoms, style: Style): Atoms {
  const parted = atoms.flatMap((atom, i): Atom[] => {
    const [previous, next] = [atoms[i - 1], atoms[i + 1]];
    const touchesMarker =
      (previous?.isMarker && !atom.followsSpace) || (next?.isMarker && !next.followsSpace);
    const word = atom.kind === "word" ? String(atom.content) : "";
    const firm: Atom =
      touchesMarker && word.length === 1
        ? { ...atom, kind: "expression", content: inBraces(word, style) }
        : atom;
    return atom.followsSpace && (atom.isMarker || previous?.isMarker)
      ? [FIRM_SPACE, { ...firm, followsSpace: false }]
      : [firm];
  });
  return endsWithSpace && atoms.at(-1)?.isMarker
    ? { atoms: [...parted, FIRM_SPACE], endsWithSpace: false }
    : { atoms: parted, endsWithSpace };
}

function atomsOf(items: Item[], style: Style): Atoms {
  const atoms: Atom[] = [];
  let followsSpace = false;
  function add(kind: Atom["kind"], content: Children, traits?: Partial<Atom>): void {
    atoms.push({ kind, content, followsSpace, ...traits });
    followsSpace = false;
  }
  for (const item of withTextsJoined(items)) {
    if (item.kind === "element" || item.kind === "expression")
      add(item.kind, item.content, { isSelfClosing: item.isSelfClosing });
    else if (item.kind === "comment")
      add("comment", <align width={4} children={join(item.text.split(/\s*\n\s*/))} />, {
        isMarker: item.text.startsWith("{/* keep: "),
      });
    else if (item.kind === "text") {
      const words = asJsxText(item.text)?.split(" ");
      if (!words) add("expression", bracketed("{", style.requote(quote(item.text)), "}"));
      for (const [i, word] of words?.entries() ?? []) {
        followsSpace ||= i > 0;
        if (word) add("word", word);
      }
    }
  }
  return { atoms, endsWithSpace: followsSpace };
}

/** Code always starts a line after code that it touches. So does a longer word next to an empty element. */
function needsOwnLine(previous: Atom, next: Atom): boolean {
  if (previous.kind === "comment" || next.kind === "comment") return true;
  if (next.followsSpace) return false;
  const [word, other] = previous.kind === "word" ? [previous, next] : [next, previous];
  return word.kind !== "word" || (Boolean(other.isSelfClosing) && String(word.content).length > 1);
}

/** Fills lines. Core's `fill` cannot, since a space that is broken next to code must be written as `space`. */
function filled(atoms: Atom[], space: string, end: Children): Children[] {
  let previousId: symbol | undefined;
  return atoms.map((atom, i) => {
    const [previous, afterCode] = [atoms[i - 1], previousId];
    const id = (previousId = atom.kind === "word" ? undefined : Symbol("child"));
    const content = [atom.content, i === atoms.length - 1 && end];
    const child = id ? <group id={id} children={content} /> : content;
    if (!previous) return child;
    const kept = atom.followsSpace && (previous.kind !== "word" || atom.kind !== "word") && space;
    if (needsOwnLine(previous, atom)) return [kept, <hbr />, child];
    const lineId = Symbol("line");
    const line = [kept && <ifBreak groupId={lineId} children={kept} />, atom.followsSpace ? <br /> : <sbr />];
    if (!afterCode) return <group id={lineId} children={[line, child]} />;
    // What follows code of several lines starts a line.
    return [
      <ifBreak groupId={afterCode} children={[kept, <sbr />]} />,
      <group id={lineId} children={[<ifBreak groupId={afterCode} flatContents={line} />, child]} />,
    ];
  });
}

/** `items` between two tags, or undefined if there are none. With `isBroken`, they never share the tags' lines. */
export function betweenTags(
  open: Children,
  items: Item[],
  close: string,
  isBroken: boolean,
  style: Style,
): Children {
  const { atoms, endsWithSpace } = apartFromMarkers(atomsOf(items, style), style);
  if (atoms.length === 0 && !endsWithSpace) return undefined;
  const [space, id] = [inBraces(" ", style), Symbol("element")];
  const start = atoms[0]?.followsSpace && <ifBreak flatContents=" " children={[space, <sbr />]} />;
  const end = endsWithSpace && <ifBreak groupId={id} flatContents=" " children={space} />;
  const count = (kind: Atom["kind"]): number => atoms.filter((atom) => atom.kind === kind).length;
  const shouldBreak = isBroken || count("element") + count("comment") > 0 || count("expression") > 1;
  const lines = <indent children={[<sbr />, start, atoms.length > 0 ? filled(atoms, space, end) : end]} />;
  return <group id={id} shouldBreak={shouldBreak} children={[open, lines, <sbr />, close]} />;
}
