import { depthChange, isOperand, tokenize } from "../text/tokens.js";

/** The first line of an `if`, `for` or `switch`, with parentheses around each literal whose brace would open the block. */
export function protectLiterals(header: string): string {
  const tokens = tokenize(header);
  const open: number[] = [];
  for (let i = header[0] === "}" ? 1 : 0; i < tokens.length - 1; i++) {
    const change = depthChange(tokens[i].text);
    if (change > 0) open.push(i);
    const brace = change < 0 ? open.pop() : undefined;
    if (brace === undefined || open.length > 0 || tokens[i].text !== "}" || tokens[brace].gap !== "")
      continue;
    const start = tokens[brace - 2]?.text === "." ? brace - 3 : brace - 1;
    const before = tokens[start - 1]?.text === "*" ? tokens[start - 2]?.text : tokens[start - 1]?.text;
    // The name may end a longer type, as in `[]T{}` and `func() T{}`. Before `else`, the braces were the block.
    if (
      !isOperand(tokens[brace - 1].text) ||
      before === "]" ||
      before === ")" ||
      tokens[i + 1].text === "else"
    )
      continue;
    tokens[start].text = `(${tokens[start].text}`;
    tokens[i].text = "})";
  }
  return tokens.map(({ gap, text }) => gap + text).join("");
}
