import * as ay from "@alloy-js/core";
import { compileFor } from "@pewter-js/compat/trees/compile";
import fc from "fast-check";
import { writeFileSync } from "node:fs";
import { printed } from "../../kit/cases.js";
import { fuzz, samples } from "../../kit/random.js";

const joined = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 10 }).map((all) => all.join(""));
const SPACES = [" ", "  ", "\n", "\n", "\n  ", "\n    ", "\n\t"];
const SUBSTITUTIONS = { S: "s", M: "m\nn", E: "", A: ["p", "q"] };

/** Calls a tag as if `source` were its template, with a substitution for each capital letter. */
function apply(tag, source) {
  const strings = source.split(/[A-Z]/);
  return tag(
    Object.assign(strings, { raw: strings }),
    ...(source.match(/[A-Z]/g) ?? []).map((letter) => SUBSTITUTIONS[letter]),
  );
}
const anyText = joined(...SPACES, "a", "b c", ...Object.keys(SUBSTITUTIONS));

function returnsOnlyToLevels(lines) {
  const levels = [];
  return lines.filter(Boolean).every((text) => {
    const column = text.search(/\S/);
    const isDeeper = column > (levels.at(-1) ?? -1);
    if (isDeeper) levels.push(column);
    while (column < levels.at(-1)) levels.pop();
    return column === levels.at(-1);
  });
}

// No line is left of the base or between two levels, and blank ones are empty: layout.tsx pins what the two sides make of others.
const content = fc
  .array(fc.constantFrom("a", "b c", "d  {", ...Object.keys(SUBSTITUTIONS)), { minLength: 1, maxLength: 3 })
  .chain((words) => fc.constantFrom(words.join(""), words.join(" ")));
const line = fc
  .tuple(fc.constantFrom("  ", "  ", "    ", "     ", "        "), content)
  .map((parts) => parts.join(""));
const indentedText = fc
  .tuple(
    fc.option(content, { nil: "", freq: 2 }),
    content.map((text) => `  ${text}`),
    fc.array(fc.option(line, { nil: "" }), { maxLength: 5 }),
    line,
    fc.constantFrom("", "\n", "\n  "),
  )
  .filter(([, second, middle, last]) => returnsOnlyToLevels([second, ...middle, last]))
  .map(([first, second, middle, last, end]) => [first, second, ...middle, last].join("\n") + end);

// JSX has to be compiled, so these cases are written as a module.
const markup = samples(
  joined(
    ...SPACES,
    "a",
    "b c",
    '{"s"}',
    '{" "}',
    "{o.v}",
    "<hbr />",
    "<Q />",
    "<Q> x\n y </Q>",
    "<>\n f </>",
    "&lt;",
  ),
  150,
);
const source = `const o = { v: "v" }, Q = (props) => ["(", props.children, ")"];
export default [${markup.map((text) => `() => [<>${text}</>, "|", <Q>${text}</Q>]`)}];`;
const module = new URL("markup.js", import.meta.url);
const [side] = process.argv.slice(2);
writeFileSync(module, compileFor(side, source, "markup.tsx"));
const { default: trees } = await import(module.href);

export default {
  ...fuzz("code", samples(indentedText, 400), (text) => printed(() => ["<", apply(ay.code, text), ">"])),
  ...fuzz("text", samples(anyText, 300), (text) => printed(() => ["<", apply(ay.text, text), ">"])),
  ...fuzz("JSX", markup, (_, i) => printed(trees[i])),
};
