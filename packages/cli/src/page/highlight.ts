import type { TokenStream } from "prismjs";
import type { PageFile } from "./data.js";

declare const Prism: typeof import("prismjs");

/** Text of one kind, up to the start of the next token. */
export interface Token {
  start: number;
  kind: string;
}

/** A larger file is shown plain, so that it opens at once. */
const LARGEST = 400_000;

/** The tokens of a file, which cover all of it. */
export function tokensOf({ contents, language }: PageFile): Token[] {
  const grammar = language && contents.length <= LARGEST ? Prism.languages[language] : undefined;
  const tokens: Token[] = [{ start: 0, kind: "" }];
  let start = 0;
  function visit(stream: TokenStream, kind: string): void {
    if (Array.isArray(stream)) stream.forEach((each) => visit(each, kind));
    else if (typeof stream !== "string")
      visit(stream.content, kind === "comment" || kind === "title" ? kind : stream.type);
    else if (stream !== "") {
      tokens.push({ start, kind });
      start += stream.length;
    }
  }
  if (grammar) visit(Prism.tokenize(contents, grammar), "");
  return tokens;
}
