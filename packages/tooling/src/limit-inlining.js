// A generator runs once, for about a second. V8's optimizer then costs more by inlining the same functions into each of
// their callers than that saves, and its threads take the cores from the main one. A library can set no V8 flag, but
// V8 inlines no function that has over 460 bytes of bytecode. So those of middling size get a statement that never
// runs, and that is short as text and long as bytecode.
import { parseAst } from "rolldown/parseAst";

const PADDING = " if (PAD) [[[[]]]] = PAD;";
const DECLARATION = "const PAD = 0; // What this guards never runs. It keeps V8 from inlining.\n";

/** In characters. A shorter body is worth inlining, and a longer one is too long for it already. */
const [SHORTEST, LONGEST] = [100, 1200];

/**
 * Adds the offset after the opening brace of each function in `node` that is to be padded.
 * @param {unknown} node
 * @param {number[]} offsets
 */
function findBodies(node, offsets) {
  if (typeof node !== "object" || node === null) return offsets;
  const { type, body } = Object(node);
  if (/Function/.test(type) && body?.type === "BlockStatement") {
    const length = body.end - body.start;
    if (length > SHORTEST && length < LONGEST) offsets.push(body.start + 1);
  }
  for (const child of Object.values(node)) findBodies(child, offsets);
  return offsets;
}

/**
 * A bundled module that does the same as `code`, and is quicker in a cold run.
 * @param {string} code
 */
export function limitInlining(code) {
  const offsets = findBodies(parseAst(code), []).sort((a, b) => a - b);
  if (offsets.length === 0) return code;
  return DECLARATION + [0, ...offsets].map((start, i) => code.slice(start, offsets[i])).join(PADDING);
}
