// Writes text as gofmt would leave it in a doc comment. The rules are those of the package go/doc/comment.
import { remembering, wrapLine } from "@pewter-js/core/language";

const WIDTH = 97;
const MARKER = /^\s*(?:[-*+•]|(\d+)[.)])[ \t]+(?=\S)/;
/** At the start of a line, these words would make it an item, a heading or a link's definition. */
const MEANS_SOMETHING = /^(?:[-*+•#]|\d+[.)]|\[.*|keep:.*)$/;
const LINK_DEFINITION = /^\[((?:(?!\]:).)*)\]:[ \t]+((?:file|ftp|gopher|https?|mailto|nntp):\/\/.*)$/;
const FENCE = /^\s*(?:```|~~~)[^`]*$/;

/** Drops what Go's source cannot hold, and parts what tools would obey. */
export function defuse(text: string): string {
  return text
    .replace(/[\0\ufeff]/g, "")
    .replace(/\+(?=build)/g, "+ ")
    .replace(/^([ \t]*keep)(?=:[ \t]*(?:\S+[ \t]*\{|\})[ \t]*$)/gm, "$1 ");
}

const isIndented = (line: string): boolean => line[0] === " " || line[0] === "\t";

function unindented(lines: string[]): string[] {
  let margin: string | undefined;
  for (const line of lines) {
    if (line === "") continue;
    margin ??= /^[ \t]*/.exec(line)?.[0] ?? "";
    while (!line.startsWith(margin)) margin = margin.slice(0, -1);
  }
  return margin ? lines.map((line) => line.slice(margin.length)) : lines;
}

/** Go knows lists and code by their indentation, which Markdown's lists and fences lack. */
function indentMarkdown(lines: string[]): string[] {
  let [isCode, isList, keepsFence, followsList] = [false, false, false, false];
  return lines.flatMap((line, i) => {
    if (FENCE.test(line)) {
      isCode = !isCode;
      isList = false;
      if (!isCode) return keepsFence ? [`\t${line.trim()}`, ""] : [""];
      // Without its fence, code that starts as a list does would become one. After a list, it would join the last item.
      keepsFence = MARKER.test(lines.find((next, at) => at > i && next !== "") ?? "");
      const opening = followsList ? ["", "Code:", ""] : [""];
      followsList = false;
      return keepsFence ? [...opening, `\t${line.trim()}`] : opening;
    }
    if (line === "") return line;
    if (isCode) return `\t${line}`;
    if (MARKER.test(line) && (isList || !isIndented(line) || !isIndented(lines[i - 1] ?? ""))) isList = true;
    else if (!isIndented(line) && lines[i - 1] === "") isList = false;
    followsList = isList;
    return isList ? ` ${line}` : line;
  });
}

/** A sentence with no punctuation, alone between paragraphs, is a heading in Go's older style. */
function isOldHeading(line: string): boolean {
  return (
    /^\p{Lu}(?:.*[\p{L}\p{Nd}])?$/u.test(line) &&
    !/[;:!?+*/=[\]{}_^°&§~%#@<">\\]|'(?!s(?: |$))|\.(?: |$)/.test(line)
  );
}

class DocPrinter {
  readonly #blocks: string[][] = [];
  readonly #links: [text: string, line: string][] = [];
  #prose = "";

  /** The wrapped lines of a paragraph. One that only defines links has none, since those go last. */
  #paragraph(lines: string[], width: number): string[] {
    const links = lines.map((line) => LINK_DEFINITION.exec(line));
    if (links.every((link) => link !== null)) {
      for (const [, text, url] of links) this.#links.push([text, `[${text}]: ${url}`]);
      return [];
    }
    this.#prose += ` ${lines.join(" ")}`;
    const quoted = (line: string): string =>
      line.replace(/`{3,}/g, "`").replaceAll("``", "“").replaceAll("''", "”");
    return lines.flatMap((line) => wrapLine(quoted(line), width, MEANS_SOMETHING));
  }

  #list(lines: string[]): string[] {
    const isNumbered = MARKER.exec(lines[0])?.[1] !== undefined;
    const items: { marker: string; paragraphs: string[][] }[] = [];
    for (const line of lines) {
      const start = MARKER.exec(line);
      if (start && (start[1] !== undefined) === isNumbered)
        items.push({
          marker: isNumbered ? `  ${start[1]}. ` : "   - ",
          paragraphs: [[line.slice(start[0].length)]],
        });
      else if (line === "") items.at(-1)?.paragraphs.push([]);
      else items.at(-1)?.paragraphs.at(-1)?.push(line.trim());
    }
    const isLoose = lines.includes("");
    return items.flatMap(({ marker, paragraphs }, i) => {
      // An item that only defined a link would be left empty.
      const text = paragraphs
        .filter((paragraph) => paragraph.length > 0)
        .map((paragraph) => paragraph.map((line) => line.replace(LINK_DEFINITION, "$1: $2")))
        .flatMap((paragraph) => ["", ...this.#paragraph(paragraph, WIDTH - 4)])
        .slice(1)
        .map((line, at) => (at === 0 ? marker + line : line && `     ${line}`));
      return isLoose && i > 0 ? ["", ...text] : text;
    });
  }

  #block(lines: string[]): string[] {
    if (isIndented(lines[0]))
      return MARKER.test(lines[0]) ? this.#list(lines) : unindented(lines).map((line) => line && `\t${line}`);
    const heading = lines.length === 1 && /^#+[ \t]+(\S.*)/.exec(lines[0]);
    return heading ? [` # ${heading[1]}`] : this.#paragraph(lines, WIDTH).map((line) => ` ${line}`);
  }

  /** What follows the slashes on each line. */
  print(lines: string[]): string[] {
    const blocks = this.#blocks;
    for (let start = 0, end = 1; start < lines.length; start = end++) {
      if (lines[start] === "") continue;
      const isInset = isIndented(lines[start]);
      while (end < lines.length && (lines[end] === "" ? isInset : isIndented(lines[end]) === isInset)) end++;
      while (lines[end - 1] === "") end--;
      const known = this.#links.length;
      const block = this.#block(lines.slice(start, end));
      // With nothing between them, two indented blocks would be read as one.
      const partsInsets = block.length === 0 && /^(\t| {2})/.test(blocks.at(-1)?.[0] ?? "");
      if (partsInsets && isIndented(lines.find((line, at) => at >= end && line !== "") ?? ""))
        blocks.push(this.#links.splice(known).map(([, line]) => ` ${line.replace("]:", "] :")}`));
      else if (block.length > 0) blocks.push(block);
    }
    const seen = new Set<string>();
    const [used, unused]: string[][] = [[], []];
    for (const [text, line] of this.#links) {
      (this.#prose.includes(`[${text}]`) && !seen.has(text) ? used : unused).push(` ${line}`);
      seen.add(text);
    }
    // A comment cannot start with its only indented block, whose margin gofmt would take off.
    if (this.#links.length === 0 && blocks.every(([first]) => /^(\t| {2})/.test(first)))
      blocks.unshift([blocks[0][0][0] === "\t" ? " Code:" : " Notes:"]);
    const all = [...blocks, used, unused].filter((block) => block.length > 0);
    return all.flatMap((block, i) => {
      const isBetween = i > 0 && block.length === 1 && /^ \S/.test(all[i + 1]?.[0] ?? "");
      const text =
        isBetween && block[0][0] === " " && isOldHeading(block[0].slice(1)) ? [` #${block[0]}`] : block;
      return i > 0 || blocks.length === 0 ? ["", ...text] : text;
    });
  }
}

/** One short line of plain ASCII, as most are. */
const PLAIN = /^[A-Za-z](?:[ !#-&(-*,-_a-z]|'(?!')){0,95}$/;

const reflowed = remembering((text) => {
  const lines = defuse(text.replace(/\r\n?|[\v\f\u0085\u2028\u2029]/g, "\n").replace(/\p{Cs}/gu, "\ufffd"))
    .replace(/[^\S \t\n]/g, " ")
    .split("\n")
    .map((line) => line.trimEnd());
  const indented = indentMarkdown(unindented(lines));
  return indented.every((line) => line === "") ? "" : `//${new DocPrinter().print(indented).join("\n//")}`;
});

/** `text` as line comments, with no line break after the last. It is empty if the text is blank. */
export const docComment = (text: string): string =>
  PLAIN.test(text) ? `// ${text.trimEnd()}` : reflowed(text);
