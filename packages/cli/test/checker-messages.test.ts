import { expect, it } from "vitest";
import { indexOfColumn } from "../src/verify/columns.js";
import { messagesIn } from "../src/verify/messages.js";

// verify.test.ts runs the checkers that every machine has. Each place here is FILE:LINE:COLUMN, its unit and its lines.
it.each([
  [
    "pyright",
    `/my app/a.py
  /my app/a.py:2:12 - error: Type "int" is not assignable to return type "str"
  \u00a0\u00a0"int" is not assignable to "str" (reportReturnType)
  /my app/a.py:3:10 - warning: Expression value is unused (reportUnusedExpression)
1 error, 1 warning, 0 informations`,
    ["/my app/a.py:2:12 code units 2", "/my app/a.py:3:10 code units 1"],
  ],
  [
    "go vet",
    `# command-line-arguments
out/a.go:4:2: fmt.Printf format %d has arg "é" of wrong type string
# command-line-arguments
vet: ./b.go:3:7: undeclared name: y`,
    ["out/a.go:4:2 bytes 1", "./b.go:3:7 bytes 1"],
  ],
  [
    "clang",
    `In file included from a.c:1:
./a.h:2:1: error: unknown type name 'x'
x y = c ? a.b:1: 2;
^
a.c:3:5: note: previous definition is here
    3 | int y;
      |     ^
1 error generated.`,
    ["./a.h:2:1 bytes 3", "a.c:3:5 bytes 3"],
  ],
  [
    "tsc on Windows",
    "C:\\app\\(shop)\\a.ts(2,14): error TS2322: No.\r\n  Because.\r\nerror TS6053: File 'b.ts' not found.",
    ["C:\\app\\(shop)\\a.ts:2:14 code units 2"],
  ],
  [
    "cargo",
    `   Compiling a v0.1.0 (/app/out)
error[E0061]: this function takes 1 argument but 0 arguments were supplied
  --> src/main.rs:12:5
   |
12 |     f();
   |     ^-- argument #1 of type \`u8\` is missing
   |
note: function defined here
  --> src/f.rs:1:4

error: could not compile \`a\``,
    ["src/main.rs:12:5 characters 6", "src/f.rs:1:4 characters 2"],
  ],
])("finds the places in what %s prints, and keeps every line", (_, output, places) => {
  const messages = messagesIn(output);
  const found = messages.flatMap(({ place, lines }) =>
    place ? `${place.file}:${place.line}:${place.column} ${place.unit} ${lines.length}` : [],
  );
  expect(found).toEqual(places);
  expect(messages.flatMap(({ lines }) => lines)).toEqual(output.split(/\r?\n/));
});

it.each([
  ["code units", 6],
  ["characters", 5],
  ["bytes", 11],
  ["screen", 14],
] as const)("counts a column in %s", (unit, column) => {
  expect(indexOfColumn("\té日😀x", column, unit)).toBe(5);
});
