import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
import { limitInlining } from "../src/limit-inlining.js";

const MODULE = `const sign = "é😀";
class Base {}
class Counter extends Base {
  constructor(text) {
    super();
    this.words = text.split(" ").filter((word) => word !== "").map((word) => word.toUpperCase());
  }
}
function middling(text) {
  const { words } = new Counter(text);
  return words.length === 0 ? "nothing at all" : sign + words.length + " words: " + words.join(", ");
}
console.log(middling("a b"));`;

function run(code: string) {
  const flags = ["--print-bytecode", "--print-bytecode-filter=middling", "--input-type=module"];
  const printed = execFileSync(process.execPath, flags, { input: code, encoding: "utf8" });
  return { printed, bytes: Number(/Bytecode length: (\d+)/.exec(printed)?.[1]) };
}

it("makes a function too long for V8 to inline, and leaves what it does", () => {
  const [before, after] = [run(MODULE), run(limitInlining(MODULE))];
  expect(before.bytes).toBeLessThan(460);
  expect(after.bytes).toBeGreaterThan(460);
  expect(after.printed).toContain("é😀2 words: A, B\n");
});

it("leaves a module of short functions as it is", () => {
  const code = "export function twice(n) { return n * 2; }";
  expect(limitInlining(code)).toBe(code);
});
