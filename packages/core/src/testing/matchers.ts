import { expect } from "vitest";
import { type Diagnostic, type DiagnosticSeverity, formatDiagnostic } from "../diagnostics/diagnostics.js";
import type { Children } from "../elements/children.js";
import type { LinkResult } from "../link/link.js";
import { printFileText } from "../render/print-output.js";
import { printNodes } from "../print/print-text.js";
import { errorsOf, startSession } from "../render/render.js";
import type { Session } from "../render/session.js";
import type { PrintTreeOptions } from "../output/output-types.js";
import { dedent } from "./dedent.js";
import { syntaxFaultsOf } from "./syntax-faults.js";

/** What Vitest's `expect.anything()`, `expect.stringContaining` and the like give. */
interface AsymmetricMatcher {
  asymmetricMatch(actual: unknown): boolean;
}

type ExpectedText = string | AsymmetricMatcher;

/** One text, or a text for each file's path. Each is dedented, or is a matcher such as `expect.stringContaining(…)`. */
export type ExpectedOutput = ExpectedText | Record<string, ExpectedText>;

const isOneText = (given: ExpectedOutput): given is ExpectedText =>
  typeof given === "string" || typeof given.asymmetricMatch === "function";
const dedented = (given: ExpectedText): ExpectedText => (typeof given === "string" ? dedent(given) : given);
const matches = (actual: string, expected: ExpectedText | undefined): boolean =>
  typeof expected === "object" ? expected.asymmetricMatch(actual) : actual === expected;

/** What a diagnostic must be like. */
export interface ExpectedDiagnostic {
  /** Its whole message, or a pattern in it. */
  message: string | RegExp;
  /** Its severity. */
  severity?: DiagnosticSeverity;
}

/** The matchers that importing this module adds to Vitest. */
export interface PewterMatchers<R = unknown> {
  /** The tree prints this text, or exactly these files. No final line break is added. */
  toRenderTo(expected: ExpectedOutput, options?: PrintTreeOptions): R;
  /** `toRenderTo`, waiting for resources. */
  toRenderToAsync(expected: ExpectedOutput, options?: PrintTreeOptions): Promise<R>;
  /** The tree has no error, its files parse, and if a text or files are given, it passes `toRenderTo`. */
  toRenderStrictly(expected?: ExpectedOutput, options?: PrintTreeOptions): R;
  /** `toRenderStrictly`, waiting for resources. */
  toRenderStrictlyAsync(expected?: ExpectedOutput, options?: PrintTreeOptions): Promise<R>;
  /** The tree has exactly these diagnostics, in this order. */
  toHaveDiagnostics(expected: ExpectedDiagnostic[]): R;
  /** `toHaveDiagnostics`, waiting for resources. */
  toHaveDiagnosticsAsync(expected: ExpectedDiagnostic[]): Promise<R>;
}

declare module "vitest" {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-explicit-any -- must repeat Vitest's own declaration
  interface Matchers<T = any> extends PewterMatchers<T> {}
}

interface Verdict {
  pass: boolean;
  message(): string;
  actual?: unknown;
  expected?: unknown;
}

type Judge<TArgs extends unknown[]> = (session: Session, linked: LinkResult, ...args: TArgs) => Verdict;

function verdict(pass: boolean, subject: string, actual: unknown, expected: unknown): Verdict {
  return {
    pass,
    actual,
    expected,
    message: () => `Expected the tree ${pass ? "not " : ""}to have this ${subject}.`,
  };
}

const judgeText: Judge<[ExpectedOutput, PrintTreeOptions?]> = (session, { files }, given, options) => {
  const overrides = { insertFinalNewLine: false, ...options };
  const printed = files.flatMap(({ node, path }) =>
    node ? [[path, printFileText(node, overrides)] as const] : [],
  );
  if (isOneText(given)) {
    const actual = printed.length === 1 ? printed[0][1] : printNodes(session.root, overrides);
    return verdict(matches(actual, dedented(given)), "text", actual, dedented(given));
  }
  const expected = new Map(Object.entries(given).map(([path, text]) => [path, dedented(text)]));
  const pass =
    printed.length === expected.size && printed.every(([path, text]) => matches(text, expected.get(path)));
  return verdict(pass, "set of files", Object.fromEntries(printed), Object.fromEntries(expected));
};

const judgeStrictly: Judge<[ExpectedOutput?, PrintTreeOptions?]> = (session, linked, given, options = {}) => {
  const hasErrors = errorsOf(session).length > 0;
  // An error leaves a hole in the text, which needs no second message.
  const faults = hasErrors ? [] : syntaxFaultsOf(linked, options);
  const pass = !hasErrors && faults.length === 0;
  if (pass && given !== undefined) return judgeText(session, linked, given, options);
  const summary = `Expected the tree ${pass ? "not " : ""}to render with no error and no syntax fault.`;
  return { pass, message: () => [summary, ...faults].join("\n\n") };
};

function isLike(actual: Diagnostic, { message, severity = actual.severity }: ExpectedDiagnostic): boolean {
  const hasMessage = typeof message === "string" ? actual.message === message : message.test(actual.message);
  return hasMessage && actual.severity === severity;
}

const judgeDiagnostics: Judge<[ExpectedDiagnostic[]]> = (session, _, expected) => {
  const actual = [...session.diagnostics];
  const pass =
    actual.length === expected.length && actual.every((diagnostic, i) => isLike(diagnostic, expected[i]));
  return verdict(
    pass,
    "list of diagnostics",
    actual.map(({ message, severity }) => ({ message, severity })),
    expected,
  );
};

/** An error in the tree is the likely reason for a mismatch, so a failure shows them. */
function withErrors(session: Session, result: Verdict): Verdict {
  return {
    ...result,
    message: () => [result.message(), ...errorsOf(session).map(formatDiagnostic)].join("\n\n"),
  };
}

/** A matcher's options, if it takes any, are its second argument. */
function formatOf([, options]: unknown[]): PrintTreeOptions {
  return Object(options);
}

function matcher<TArgs extends unknown[]>(
  judge: Judge<TArgs>,
  traced = false,
): (tree: Children, ...args: TArgs) => Verdict {
  return (tree, ...args) => {
    const session = startSession(tree, { traced });
    const linked = session.settle(formatOf(args));
    session.close();
    return withErrors(session, judge(session, linked, ...args));
  };
}

function asyncMatcher<TArgs extends unknown[]>(
  judge: Judge<TArgs>,
  traced = false,
): (tree: Children, ...args: TArgs) => Promise<Verdict> {
  return async (tree, ...args) => {
    const session = startSession(tree, { traced });
    const linked = await session.settleAsync(formatOf(args));
    session.close();
    return withErrors(session, judge(session, linked, ...args));
  };
}

expect.extend({
  toRenderTo: matcher(judgeText),
  toRenderToAsync: asyncMatcher(judgeText),
  toRenderStrictly: matcher(judgeStrictly, true),
  toRenderStrictlyAsync: asyncMatcher(judgeStrictly, true),
  toHaveDiagnostics: matcher(judgeDiagnostics),
  toHaveDiagnosticsAsync: asyncMatcher(judgeDiagnostics),
});
