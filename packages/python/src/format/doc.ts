// The layout of one statement. Ruff tries several and compares the printed lines, which core's printer cannot.

/** Text, or a choice of where lines break. A `line` is its `flat` text unless its group breaks. */
export type Doc =
  | string
  | Doc[]
  | { kind: "group"; content: Doc; breaks?: boolean }
  | { kind: "indent"; content: Doc }
  | { kind: "line"; flat: string }
  | { kind: "ifBroken"; text: string };

export const LINE: Doc = { kind: "line", flat: " " };
const SOFT: Doc = { kind: "line", flat: "" };
export const ifBroken = (text: string): Doc => ({ kind: "ifBroken", text });
export const group = (content: Doc, breaks = false): Doc => ({ kind: "group", content, breaks });
export const indented = (content: Doc): Doc => [{ kind: "indent", content: [SOFT, content] }, SOFT];

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

/** The columns that `text` takes. */
export function widthOf(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  let width = 0;
  for (const each of text) width += /[\p{Mn}\p{Me}\p{Cf}]/u.test(each) ? 0 : WIDE.test(each) ? 2 : 1;
  return width;
}

/** `doc` on one line. */
export function flat(doc: Doc): string {
  if (typeof doc === "string") return doc;
  if (Array.isArray(doc)) return doc.map(flat).join("");
  return doc.kind === "line" ? doc.flat : doc.kind === "ifBroken" ? "" : flat(doc.content);
}

/** Where a statement is printed. */
export interface Page {
  margin: string;
  /** One level of indentation. */
  step: string;
  width: number;
}

type Task = [doc: Doc, margin: string, isBroken: boolean];

/** Whether `next` fits in `room` on one line, along with what follows it up to the first place to break. */
function fits(next: Doc, rest: Task[], room: number): boolean {
  function reachesBreak(doc: Doc, isBroken: boolean): boolean {
    if (typeof doc === "string") return (room -= widthOf(doc)) < 0;
    if (Array.isArray(doc)) return doc.some((part) => reachesBreak(part, isBroken));
    if (doc.kind === "line") return isBroken || reachesBreak(doc.flat, false);
    if (doc.kind === "ifBroken") return isBroken && reachesBreak(doc.text, true);
    if (doc.kind === "group" && doc.breaks && !isBroken) return (room = -1) < 0;
    return reachesBreak(doc.content, isBroken);
  }
  if (!reachesBreak(next, false)) rest.findLast(([doc, , isBroken]) => reachesBreak(doc, isBroken));
  return room >= 0;
}

/** The lines of `root`. */
export function print(root: Doc, page: Page): string[] {
  const lines: string[] = [];
  let line = page.margin;
  const tasks: Task[] = [[root, page.margin, true]];
  for (let task; (task = tasks.pop());) {
    const [doc, margin, isBroken] = task;
    if (typeof doc === "string") line += doc;
    else if (Array.isArray(doc))
      for (let i = doc.length - 1; i >= 0; i--) tasks.push([doc[i], margin, isBroken]);
    else if (doc.kind === "indent") tasks.push([doc.content, margin + page.step, isBroken]);
    else if (doc.kind === "ifBroken") line += isBroken ? doc.text : "";
    else if (doc.kind === "group")
      tasks.push([
        doc.content,
        margin,
        isBroken && (doc.breaks || !fits(doc.content, tasks, page.width - widthOf(line))),
      ]);
    else if (!isBroken) line += doc.flat;
    else {
      lines.push(line);
      line = margin;
    }
  }
  return [...lines, line];
}
