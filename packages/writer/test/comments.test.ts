import { namekey } from "@pewter-js/core";
import { compileTypeScript, LONG, propertyRuns, temporaryDirectory } from "@pewter-js/tooling/judges";
import { c, createWriter, declare, java, python, rust, typescript, type Writer } from "@pewter-js/writer";
import fc from "fast-check";
import { execFileSync, spawnSync } from "node:child_process";
import { describe, expect, it, type TestContext } from "vitest";

describe("comments", () => {
  it.each([
    [typescript, "/** One. */\n/**\n * Two.\n *\n *   $x\n */\n// a\n//\n// b\n"],
    [rust, "/// One.\n/// Two.\n///\n///   $x\n// a\n//\n// b\n"],
    [python, '"""One."""\n"""\nTwo.\n\n  $x\n"""\n# a\n#\n# b\n'],
  ])("have the forms of $name", (syntax, text) => {
    const w = createWriter({ syntax }).docs("One.").docs("Two.\r\n\r\n  $x\n").docs(undefined).docs(" ");
    expect(w.comment("a\n\nb").toString()).toBe(text);
  });

  it("take values, references and bodies, and see a terminator that is made of several", () => {
    const w = createWriter({ syntax: typescript });
    w.block("{", () => {
      w.docs("$a$b $key", ["*", "/", namekey("Pet")]);
      w.docs(() => w.line("Use:").block("f({", () => w.line("*/")));
      w.write("x; ").comment("why");
    });
    expect(w.toString()).toBe(
      "{\n  /** *\\/ Pet */\n  /**\n   * Use:\n   * f({\n   *   *\\/\n   * })\n   */\n  x; // why\n}\n",
    );
  });

  it("part the opener and closer of a form of one's own, since it may nest", () => {
    const w = createWriter({ syntax: { name: "ML", comment: { open: "(*", close: "*)" } } });
    expect(w.docs("a (*) b **))").toString()).toBe("(* a ( * ) b ** )) *)\n");
    expect(() => String(createWriter({ syntax: { name: "X", comment: { open: "{" } } }).docs("a"))).toThrow(
      "needs a `prefix`",
    );
  });
});

const PIECES = [
  ..."\\\"'*/\n\r\t\0\f\x1a\u0085\u2028\u202e u?é😀",
  "*/",
  "/*",
  '"""',
  "\\u",
  "\\u000a",
  "\\u002a/",
];
const MORE = ["??/", "\\N", "\\x", "coding: nope", "\\\n", "1"];
const text = fc
  .array(fc.constantFrom(...PIECES, ...MORE), { minLength: 1, maxLength: 6 })
  .map((p) => p.join(""));
const TEXTS = [...MORE.toSorted().reverse(), ...PIECES, ...fc.sample(text, propertyRuns(250))];
const EXPECTED = TEXTS.map((each) => `${each}|`).join("");

/** Each text goes in both kinds of comment, and then in a statement that shows whether it was swallowed. */
function documented(w: Writer & { quote(text: string): string }, statement: string): void {
  for (const each of TEXTS) {
    const print = (part: string): unknown => w.line(statement, [w.quote(part)]);
    w.comment(each);
    print(each);
    w.docs(each);
    print("|");
  }
}

function run({ skip }: TestContext, file: string, w: Writer, ...commands: string[][]): string {
  const [[tool]] = commands;
  skip(spawnSync(tool, ["--version"]).status !== 0, `${tool} is not installed`);
  const cwd = temporaryDirectory({ [file]: w.toString() });
  const outputs = commands.map(([name, ...args]) =>
    execFileSync(name, args, { cwd, encoding: "utf8", stdio: "pipe" }),
  );
  return outputs[outputs.length - 1];
}

describe("no text breaks out of a comment, a string or a name in", () => {
  const names = ["class", "3d", "a-b", "a_b", "self", "_", ""];

  it("TypeScript", () => {
    const w = createWriter({ syntax: typescript }).line('export let s = "";');
    documented(w, "s += $text;");
    for (const name of names) w.line("const $name = 0;", [declare(name)]);
    const { errors, load } = compileTypeScript({ "a.ts": w.toString() });
    expect([errors, load("a.ts").s]).toEqual([[], EXPECTED]);
  });

  it("Rust", (context) => {
    const w = createWriter({ syntax: rust });
    w.block("fn main() {", () => documented(w, 'print!("{}", $text);'));
    for (const name of names) w.line("fn $name() {}", [declare(name)]);
    expect(run(context, "a.rs", w, ["rustc", "a.rs"], ["./a"])).toBe(EXPECTED);
  });

  it("Python", (context) => {
    const w = createWriter({ syntax: python }).comment("coding: nope").line("import sys");
    w.block("def main():", () => documented(w, "sys.stdout.buffer.write($text.encode())")).line("main()");
    for (const name of names) w.line("$name = 0", [declare(name)]);
    expect(run(context, "a.py", w, ["python3", "-W", "error", "a.py"])).toBe(EXPECTED);
  });

  it.runIf(LONG)("Java", (context) => {
    const w = createWriter({ syntax: java });
    w.block("class A {", () => {
      w.block("public static void main(String[] args) throws Exception {", () => {
        documented(w, 'System.out.write($text.getBytes("UTF-8"));');
        w.line("System.out.flush();");
      });
      for (const name of names) w.line("int $name;", [declare(name)]);
    });
    expect(run(context, "A.java", w, ["javac", "-encoding", "UTF-8", "A.java"], ["java", "A"])).toBe(
      EXPECTED,
    );
  });

  it("C", (context) => {
    const w = createWriter({ syntax: c }).line("#include <stdio.h>");
    w.line("#define PRINT(s) fwrite(s, 1, sizeof s - 1, stdout)");
    w.block("int main(void) {", () => documented(w, "PRINT($text);"));
    for (const name of names) w.line("int $name = 0;", [declare(name)]);
    const compile = ["cc", "-std=c99", "-Wcomment", "-Werror", "-o", "a", "a.c"];
    expect(run(context, "a.c", w, compile, ["./a"])).toBe(EXPECTED);
  });
});
