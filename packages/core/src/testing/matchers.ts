import { expect } from "vitest";
import { type Diagnostic, type DiagnosticSeverity, formatDiagnostic } from "../diagnostics/diagnostics.js";
import type { Children } from "../elements/children.js";
import type { LinkResult } from "../link/link.js";
import { printAll, printFileText } from "../print/print-text.js";
import { errorsOf, startSession } from "../render/render.js";
import type { Session } from "../render/session.js";
import type { PrintTreeOptions } from "../output/output-types.js";
import { dedent } from "./dedent.js";
import { syntaxFaultsOf } from "./syntax-faults.js";
import { resolve } from "pathe";
import { bulleted } from "../diagnostics/lists.js";
import { matchFolder } from "./folder-snapshot.js";
import { printOutput } from "../render/print-output.js";
import { outputFiles } from "../output/output-files.js";

/** What Vitest's `expect.anything()`, `expect.stringContaining` and the like give. */
interface AsymmetricMatcher {
  asymmetricMatch(actual: unknown): boolean;
}

type ExpectedText = string | AsymmetricMatcher;

/** A text for each file's path. Each is dedented, or is a matcher such as `expect.stringContaining(…)`. */
export type ExpectedFiles = Record<string, ExpectedText>;

/** One text, or a text for each file's path. Each is dedented, or is a matcher such as `expect.stringContaining(…)`. */
export type ExpectedOutput = ExpectedText | Record<string, ExpectedText>;

const isOneText = (given: ExpectedOutput): given is ExpectedText =>
  typeof given === "string" || typeof given.asymmetricMatch === "function";
const dedented = (given: ExpectedText): ExpectedText => (typeof given === "string" ? dedent(given) : given);
const isEqual = (actual: string, expected: ExpectedText | undefined): boolean =>
  typeof expected === "object" ? expected.asymmetricMatch(actual) : actual === expected;

/** A file as a matcher prints it. */
interface PrintedFile {
  text: string;
  /** In a file of a language, the expected text may have a final line break or not, unless the options say which. */
  mayEndLine: boolean;
}

const matches = ({ text, mayEndLine }: PrintedFile, expected: ExpectedText | undefined): boolean =>
  isEqual(text, expected) || (mayEndLine && isEqual(`${text}\n`, expected));

/** What a diagnostic must be like. */
export interface ExpectedDiagnostic {
  /** Its whole message, or a pattern in it. */
  message: string | RegExp;
  /** Its severity. */
  severity?: DiagnosticSeverity;
}

/** The matchers that importing this module adds to Vitest. */
export interface PewterMatchers<R = unknown> {
  /** The tree prints this text, or exactly these files. A file's final line break may be left out. */
  toRenderTo(expected: ExpectedOutput, options?: PrintTreeOptions): R;
  /** `toRenderTo`, waiting for resources. */
  toRenderToAsync(expected: ExpectedOutput, options?: PrintTreeOptions): Promise<R>;
  /** The tree has no error, its files parse, and if a text or files are given, it passes `toRenderTo`. */
  toRenderStrictly(expected?: ExpectedOutput, options?: PrintTreeOptions): R;
  /** `toRenderStrictly`, waiting for resources. */
  toRenderStrictlyAsync(expected?: ExpectedOutput, options?: PrintTreeOptions): Promise<R>;
  /** The tree passes `toRenderStrictly`, and has these files among its others. */
  toContainFiles(expected: ExpectedFiles, options?: PrintTreeOptions): R;
  /** `toContainFiles`, waiting for resources. */
  toContainFilesAsync(expected: ExpectedFiles, options?: PrintTreeOptions): Promise<R>;
  /** The tree passes `toRenderStrictly`, and has exactly the files of `folder`, which is beside the test. `vitest -u` writes them. */
  toMatchFolderSnapshot(folder: string, options?: PrintTreeOptions): Promise<R>;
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

function printedFiles({ files }: LinkResult, options: PrintTreeOptions = {}): Map<string, PrintedFile> {
  const printed = new Map<string, PrintedFile>();
  for (const { node, path } of files) {
    if (!node || node.context.isExcerpt) continue;
    const mayEndLine = node.context.language !== undefined && options.insertFinalNewLine === undefined;
    printed.set(path, { text: printFileText(node, { insertFinalNewLine: false, ...options }), mayEndLine });
  }
  return printed;
}

function judgeFiles(printed: [string, PrintedFile][], given: ExpectedFiles): Verdict {
  const expected = new Map(Object.entries(given).map(([path, text]) => [path, dedented(text)]));
  const pass =
    printed.length === expected.size && printed.every(([path, file]) => matches(file, expected.get(path)));
  const actual = Object.fromEntries(printed.map(([path, { text }]) => [path, text]));
  return verdict(pass, "set of files", actual, Object.fromEntries(expected));
}

const judgeText: Judge<[ExpectedOutput, PrintTreeOptions?]> = (session, linked, given, options) => {
  const printed = [...printedFiles(linked, options)];
  if (!isOneText(given)) return judgeFiles(printed, given);
  const actual =
    printed.length === 1
      ? printed[0][1]
      : { text: printAll(session.root, { insertFinalNewLine: false, ...options }), mayEndLine: false };
  return verdict(matches(actual, dedented(given)), "text", actual.text, dedented(given));
};

/** Why the tree fails where `pewter run` would, if it does. */
function strictFailure(
  session: Session,
  linked: LinkResult,
  options: PrintTreeOptions = {},
): Verdict | undefined {
  const hasErrors = errorsOf(session).length > 0;
  // An error leaves a hole in the text, which needs no second message.
  const faults = hasErrors ? [] : syntaxFaultsOf(linked, options);
  if (!hasErrors && faults.length === 0) return undefined;
  return { pass: false, message: () => [`Expected the tree ${STRICTLY}`, ...faults].join("\n\n") };
}

const STRICTLY = "to render with no error and no syntax fault.";

const judgeStrictly: Judge<[ExpectedOutput?, PrintTreeOptions?]> = (session, linked, given, options) =>
  strictFailure(session, linked, options) ??
  (given === undefined
    ? { pass: true, message: () => `Expected the tree not ${STRICTLY}` }
    : judgeText(session, linked, given, options));

const judgeSomeFiles: Judge<[ExpectedFiles, PrintTreeOptions?]> = (session, linked, given, options) => {
  const failure = strictFailure(session, linked, options);
  if (failure) return failure;
  const printed = printedFiles(linked, options);
  const missing = Object.keys(given).filter((path) => !printed.has(path));
  if (missing.length === 0)
    return judgeFiles(
      [...printed].filter(([path]) => Object.hasOwn(given, path)),
      given,
    );
  return {
    pass: false,
    message: () => `The tree has no ${missing.join(", ")}. Its files are:${bulleted([...printed.keys()])}`,
  };
};

async function toMatchFolderSnapshot(
  this: { isNot: boolean; testPath?: string },
  tree: Children,
  folder: string,
  options: PrintTreeOptions = {},
): Promise<Verdict> {
  if (this.isNot) throw new Error("toMatchFolderSnapshot cannot be used with `not`.");
  const session = startSession(tree, { traced: true });
  const linked = await session.settleAsync(options);
  session.close();
  const failure = strictFailure(session, linked, options);
  if (failure) return withErrors(session, failure);
  await matchFolder(
    outputFiles(printOutput(linked, options, [])),
    resolve(this.testPath ?? "", "..", folder),
  );
  return { pass: true, message: () => "" };
}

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
  toContainFiles: matcher(judgeSomeFiles, true),
  toContainFilesAsync: asyncMatcher(judgeSomeFiles, true),
  toMatchFolderSnapshot,
  toHaveDiagnostics: matcher(judgeDiagnostics),
  toHaveDiagnosticsAsync: asyncMatcher(judgeDiagnostics),
});
