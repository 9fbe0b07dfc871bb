import { type Token, tokensOf } from "./tokens.js";

const MODIFIERS = new Set(["declare", "abstract", "async"]);
const KEYWORDS = new Set("function * class const let var enum namespace interface type".split(" "));

/** What a module's literal text exports. */
export interface TextExports {
  /** The names that it declares, each with whether it is only a type. */
  names: Map<string, boolean>;
  /** It also exports a list, a pattern or `*`, whose names are not among those. */
  hasOthers: boolean;
}

/** A component leaves a space for its name in the text, so only what the user wrote follows its keyword at once. */
const follows = (token: Token, keyword: Token): boolean => token.start - keyword.end <= 1;

export function exportsInText(text: string): TextExports {
  const tokens = tokensOf(text).filter(({ kind }) => kind !== "comment");
  const found: TextExports = { names: new Map(), hasOthers: false };
  tokens.forEach(({ text: word, depth }, start) => {
    if (word !== "export" || depth > 0) return;
    let at = start + 1;
    while (MODIFIERS.has(tokens[at]?.text) || KEYWORDS.has(tokens[at]?.text)) at++;
    const [keyword, next] = [tokens[at - 1], tokens[at]];
    if (!next || !follows(next, keyword) || next.text === "default") return;
    // A component writes `export type { Name as default }`.
    const isList = next.kind === "open" && tokens[at + 1]?.text !== "as";
    if (isList || (keyword.text === "*" && tokens[at - 2].text !== "function")) found.hasOthers = true;
    else if (next.kind === "word" && at > start + 1) {
      const isType = keyword.text === "interface" || keyword.text === "type";
      found.names.set(next.text, isType && found.names.get(next.text) !== false);
    }
  });
  return found;
}
