import { compileTypeScript } from "@pewter-js/tooling/judges";
import { c, createWriter, java, python, typescript } from "@pewter-js/writer";
import { expect, it } from "vitest";

it.each([
  [typescript, "a\n@ts-nocheck", "// a\n// @\\ts-nocheck\n"],
  [typescript, "Write @ts-ignore above.", "// Write @ts-ignore above.\n"],
  [typescript, "keep: body {", "// k\\eep: body {\n"],
  [python, "a # type: int", "# a # t\\ype: int\n"],
  [java, "@formatter:off", "// @\\formatter:off\n"],
  [c, "NOLINTNEXTLINE", "// N\\OLINTNEXTLINE\n"],
])("a value is no directive in $name, but your own text is", (syntax, text, harmless) => {
  expect(createWriter({ syntax }).comment("$text", { text }).toString()).toBe(harmless);
  expect(createWriter({ syntax }).comment(text).toString()).toBe(harmless.replace("\\", ""));
});

it("keeps a directive that the template holds, and a tag in documentation", () => {
  const w = createWriter({ syntax: typescript });
  w.comment("@ts-expect-error $why", ["no types"]).docs("@internal").docs("Ask ops@internal.example.");
  expect(w.toString()).toBe(
    "// @ts-expect-error no types\n/** @internal */\n/** Ask ops@\\internal.example. */\n",
  );
});

it("gives the compiler no directive from data", () => {
  const w = createWriter({ syntax: typescript });
  for (const [i, text] of ["@ts-expect-error", "a\n @ts-expect-error", "/ @ts-expect-error"].entries()) {
    w.comment("$text", { text }).line("export const a$i = 1;", { i });
    w.docs(text).line("export const b$i = 1;", { i });
  }
  expect(compileTypeScript({ "a.ts": w.toString() }).errors).toEqual([]);
});
