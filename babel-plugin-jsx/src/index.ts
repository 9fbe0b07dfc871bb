import type { NodePath, PluginObj, PluginPass, types as t } from "@babel/core";
import { relative } from "node:path";
import { warnOfCodeAsText } from "./code-as-text.js";
import { compileElement, compileFragment } from "./element.js";
import type { FileState, RuntimeFunction } from "./file-state.js";
import { warnOfLostBackslashes } from "./lost-backslashes.js";
import { optionsForFile, type PluginOptions } from "./options.js";
import { parseWithAdvice } from "./syntax-errors.js";
import { warnOfUnknownProps } from "./unknown-props.js";

export type { PluginOptions };

function createFileState(
  types: typeof t,
  options: PluginOptions,
  program: NodePath<t.Program>,
  pass: PluginPass,
): FileState {
  const firstStatement = program.node.body.at(0)?.start ?? Infinity;
  const comments = (pass.file.ast.comments ?? []).filter((comment) => (comment.start ?? 0) < firstStatement);
  const fileOptions = optionsForFile(options, comments.map((comment) => comment.value).join("\n"));
  const fileName = pass.filename ? relative(pass.cwd, pass.filename).replaceAll("\\", "/") : "unknown";
  const imported = new Map<RuntimeFunction, string>();

  function importRuntime(name: RuntimeFunction): string {
    const local = program.scope.generateUidIdentifier(name);
    const source = types.stringLiteral(`${fileOptions.importSource}/jsx-runtime`);
    const declaration = types.importDeclaration(
      [types.importSpecifier(local, types.identifier(name))],
      source,
    );
    program.unshiftContainer("body", declaration);
    imported.set(name, local.name);
    return local.name;
  }

  return {
    types,
    options: fileOptions,
    fileName,
    call: (name, args) =>
      types.callExpression(types.identifier(imported.get(name) ?? importRuntime(name)), args),
    errorAt: (node, message) => program.hub.buildError(node, message, SyntaxError),
    warn: (line, problem) => fileOptions.onWarning(`${fileName}:${line} ${problem}`),
  };
}

/** Compiles JSX to calls of Pewter's runtime. Use it together with `@babel/preset-typescript`. */
export default function pewterJsx({ types }: { types: typeof t }, options: PluginOptions = {}): PluginObj {
  // Babel's types leave out parserOverride.
  const parsing = {
    parserOverride: (source: string, parser: object, parse: (source: string, parser: object) => unknown) =>
      parseWithAdvice(source, (text) => parse(text, parser)),
  };
  return {
    name: "pewter-jsx",
    ...parsing,
    manipulateOptions(babel: { filename?: string }, parser: { plugins: string[] }) {
      // In a .ts file, `<T>x` is a cast.
      if (!/\.[cm]?ts$/i.test(babel.filename ?? "")) parser.plugins.push("jsx");
    },
    visitor: {
      // All JSX is compiled before other plugins visit it, so theirs is plain JavaScript.
      Program: {
        enter(program, pass) {
          const state = createFileState(types, options, program, pass);
          program.traverse({
            TaggedTemplateExpression: (path) => warnOfLostBackslashes(state, path),
            JSXElement: (path) => warnOfUnknownProps(state, path),
          });
          program.traverse({
            JSXElement(path) {
              warnOfCodeAsText(state, path.node);
              path.replaceWith(types.inherits(compileElement(state, path.node), path.node));
            },
            JSXFragment(path) {
              warnOfCodeAsText(state, path.node);
              path.replaceWith(types.inherits(compileFragment(state, path.node), path.node));
            },
          });
          // The TypeScript preset drops imports that the scope does not list as used.
          program.scope.crawl();
        },
      },
    },
  };
}
