// Prints a writer as a file of a tree, or by itself.
import {
  type Children,
  type ContentOutputFile,
  createComponent,
  isNamekey,
  outputFiles,
  type PrintTreeOptions,
  provideContext,
  type Refkey,
  referenceTo,
  refuse,
  render,
  SourceFile,
  type SourceFileProps,
  symbolForRefkey,
} from "@pewter-js/core";
import type { Document } from "../model/document.js";
import type { Section } from "../model/section.js";
import { FileScope } from "../symbols/file-scope.js";
import { languageOf } from "../symbols/language.js";
import { PassContext, sectionContent } from "./section-content.js";

/** Format options with which elements among a writer's values indent as the writer does. */
export function formatOf({ options }: Document): PrintTreeOptions {
  const { printWidth, endOfLine, syntax } = options;
  const { indent } = syntax;
  if (indent === undefined) return { printWidth, endOfLine };
  const useTabs = indent === "\t";
  return { printWidth, endOfLine, useTabs, tabWidth: useTabs ? undefined : indent.length };
}

/** The props of core's `SourceFile` for a document. */
export function sourceFileProps(document: Document, section = document.root): SourceFileProps {
  const { syntax, path, namespace } = document.options;
  return {
    ...formatOf(document),
    path: path ?? "text",
    filetype: syntax.name.toLowerCase(),
    language: languageOf(syntax),
    createScope: (file, parent) => new FileScope(file.path, parent, syntax, namespace, path === undefined),
    children: sectionContent(document, section, section === document.root ? "file" : "text"),
  };
}

/** A reference in a writer that is printed with no tree around it, where a namekey is all that tells a name. */
function looseReference(document: Document, key: Refkey): Children {
  const symbol = symbolForRefkey(key);
  return () => {
    if (symbol.value) return referenceTo(key, languageOf(document.options.syntax));
    if (isNamekey(key)) return key.name;
    return refuse(
      "A writer that is printed by itself holds a refkey that it does not declare.\n" +
        "Put the writer in the tree that declares the refkey, or use a namekey.",
    );
  };
}

const TEXT_PASS = {};

/** Renders `tree`, and returns its last file. */
function renderLast(tree: Children): ContentOutputFile {
  const output = render(() => (provideContext(PassContext, TEXT_PASS), tree));
  return outputFiles(output).findLast((file) => "contents" in file) ?? refuse("The writer gave no file.");
}

/** Prints a section by itself. */
export function printAlone(document: Document, section: Section): ContentOutputFile {
  const reference = ({ refkey }: { refkey: Refkey }): Children => looseReference(document, refkey);
  const props = { ...sourceFileProps(document, section), reference, insertFinalNewLine: false };
  return renderLast(createComponent(SourceFile, props));
}

/** Prints `file`, whose references may lead to `others`. */
export function printAmong(file: Children, others: Children): ContentOutputFile {
  return renderLast([others, file]);
}
