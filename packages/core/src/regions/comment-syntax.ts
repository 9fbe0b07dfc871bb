import type { CommentSyntax } from "../output/syntax.js";

const C_BLOCK = ["/*", "*/"] as const;

/** Each syntax, with the extensions and whole file names that use it. */
const SYNTAXES: [CommentSyntax, string][] = [
  [
    { line: "//", block: C_BLOCK },
    "c h cc cpp cxx hh hpp hxx inl m mm cs java kt kts scala groovy gradle go rs swift dart js jsx mjs cjs ts tsx mts cts " +
      "jsonc json5 php proto thrift tsp smithy sol scss less glsl hlsl cu v sv",
  ],
  [{ line: "//" }, "zig fs fsx"],
  [
    { line: "#" },
    "py pyi rb sh bash zsh fish ps1 pl pm r jl ex exs nim cr yaml yml toml cfg conf properties env tf hcl nix cmake mk " +
      "pro pri bzl bazel graphql gql makefile dockerfile cmakelists.txt gitignore gitattributes editorconfig",
  ],
  [{ line: "--" }, "sql lua hs elm ada adb ads vhd vhdl"],
  [{ line: ";" }, "ini lisp el clj cljs scm asm"],
  [{ line: "%" }, "tex erl hrl"],
  [{ line: "'" }, "vb bas"],
  [{ line: "!" }, "f90 f95"],
  [{ line: "REM" }, "bat cmd"],
  [{ block: C_BLOCK }, "css"],
  [{ block: ["{/*", "*/}"] }, "mdx"],
  [{ block: ["(*", "*)"] }, "ml mli pas"],
  [{ block: ["<!--", "-->"] }, "md markdown html htm xml svg xaml xsd vue svelte csproj props targets plist"],
];

const byName = new Map(
  SYNTAXES.flatMap(([syntax, names]) => names.split(" ").map((name) => [name, syntax] as const)),
);

/** The comments of a file, as far as its name tells them. */
export function commentSyntaxOf(path: string): CommentSyntax | undefined {
  const name = path.slice(path.lastIndexOf("/") + 1).toLowerCase();
  return byName.get(name) ?? byName.get(name.slice(name.lastIndexOf(".") + 1));
}
