import {
  afterLink,
  capture,
  type Children,
  type ContextKey,
  onCleanup,
  refuse,
  RENDERABLE,
  useContext,
  type ValueFormat,
  verbatim,
  walkValue,
} from "@pewter-js/core";
import { parseDocument, Scalar, stringify } from "yaml";
import { fromLiteral, withReferences } from "../inline/text.js";
import { block } from "../layout/container.js";
import { withLines, withSeams } from "./yaml-lines.js";

/** Front matter must come first, so it prints the file's notice in the file's place. */
export const NoticeAfterContext: ContextKey<{ notice: Children; frontmatters: number }> = {
  default: undefined,
};

/** The props of `Frontmatter`. */
export interface FrontmatterProps {
  /** Data to write as YAML. A refkey or element in it becomes a string. */
  jsValue?: Record<string, unknown>;
  /** Lines of YAML, if there is no `jsValue`. The pieces of one line, as in `title: {name}`, stay together. */
  children?: Children;
}

/** Checked data, in the shape of a child because that is what `walkValue` passes around. */
class Data {
  constructor(readonly read: () => unknown) {}
  [RENDERABLE](): Children {}
}

/** Plain and block scalars cannot hold these characters, a fence, a keep's marker, or white space at the ends of a line. */
const NEEDS_QUOTES =
  /(?!\n)[\p{Cc}\u2028\u2029\uFEFF\uFFFE\uFFFF]|^\s|\s$|^---|^<<$|[ ]\n|\n[ ]|(?:<!--|\{\/\*)\s*keep:/u;

function scalar(text: string): unknown {
  return NEEDS_QUOTES.test(text) ? Object.assign(new Scalar(text), { type: Scalar.QUOTE_DOUBLE }) : text;
}

function fromData(value: unknown): Children {
  const captures: Children[] = [];
  const readerOf = (written: Children): (() => unknown) => {
    if (written instanceof Data) return written.read;
    const captured = capture(withReferences("bare", written));
    captures.push(captured);
    return () => scalar(captured.text());
  };
  const format: ValueFormat = {
    name: "YAML front matter",
    primitive(primitive, walker) {
      if (primitive === undefined) walker.reject("undefined");
      return new Data(() => (typeof primitive === "string" ? scalar(primitive) : primitive));
    },
    array(items, walker) {
      const readers = items.map((item, i) => readerOf(item ?? walker.write(undefined, i)));
      return new Data(() => readers.map((read) => read()));
    },
    object(entries) {
      const readers = entries.map(([key, item]) => [scalar(key), readerOf(item)] as const);
      return new Data(() => new Map(readers.map(([key, read]) => [key, read()])));
    },
    instance(object, walker) {
      if (!(object instanceof Date)) return undefined;
      return Number.isNaN(object.getTime())
        ? walker.reject("an invalid date")
        : new Data(() => object.toISOString());
    },
    omits: (item) => item === undefined,
  };
  const read = readerOf(walkValue(value, format));
  const yaml = (): string =>
    stringify(read(), { doubleQuotedAsJSON: true }).replace(
      /[\u007F-\u009F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  return [captures, afterLink(() => verbatim(yaml()))];
}

function fromYaml(seamed: string): Children {
  const text = withLines(seamed);
  if (/^---[ \t]*$/m.test(text))
    refuse("The text of <Frontmatter> has a line `---`, which would end it.\nGive the data to `jsValue`.");
  const [error] = parseDocument(text, { uniqueKeys: false, prettyErrors: false }).errors;
  if (error) {
    const line = text.split("\n")[text.slice(0, error.pos[0]).split("\n").length - 1];
    refuse(
      `The text of <Frontmatter> is not YAML at ${JSON.stringify(line)}: ${error.message}.\nGive the data to \`jsValue\`, which quotes it.`,
    );
  }
  return text !== "" && verbatim([text, "\n"]);
}

/** YAML front matter. It must be the first thing in its file. */
export function Frontmatter(props: FrontmatterProps): Children {
  return () => {
    const file = useContext(NoticeAfterContext);
    if (file) {
      file.frontmatters++;
      onCleanup(() => void file.frontmatters--);
    }
    const lines = (): Children => {
      const { children } = props;
      return typeof children === "string" ? children : withSeams(children);
    };
    const yaml = (): Children => {
      const { jsValue } = props;
      return jsValue ? fromData(jsValue) : fromLiteral(lines, fromYaml);
    };
    const notice = file?.notice ? ["\n\n", file.notice] : undefined;
    return block({ kind: "frontmatter", before: 1, after: notice ? 2 : 1 }, ["---\n", yaml, "---", notice]);
  };
}
