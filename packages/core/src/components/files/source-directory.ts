import { normalize } from "pathe";
import type { Children } from "../../elements/children.js";
import { Branch, Leaf } from "../../elements/primitives.js";
import { provideContext, useContext } from "../../running/context.js";
import { running } from "../../running/frame.js";
import { untrack } from "../../running/untrack.js";
import { overrideOptions } from "../../print/print-text.js";
import { Binder, type NameConflictResolver } from "../../symbols/scopes/binder.js";
import { BinderContext, useIdiomatic } from "../../symbols/contexts.js";
import { Directory, ExcerptContext, SourceDirectoryContext } from "../../symbols/files/file-contexts.js";
import { type NamePolicy, NamePolicyContext } from "../../symbols/naming/name-policy.js";
import { getSymbolCreator, isSymbolCreator } from "../../symbols/symbol-creator.js";
import type { PrintTreeOptions } from "../../output/output-types.js";
import { FormatOptions } from "./format-options.js";
import { outputPath } from "./paths.js";

function directory(path: string, content: Children, isOutput = false): Children {
  const parent = useContext(SourceDirectoryContext);
  const context = new Directory(path, parent, isOutput);
  const { call } = running;
  parent?.addContent(context);
  provideContext(SourceDirectoryContext, context);
  if (useContext(ExcerptContext)) return content;
  return new Branch((children) => ({ kind: "directory", context, parent, call, children }), content);
}

/** `children` as an example in another file. A file among them is linked and laid out as any other, but printed in place. */
export function excerpt(children: Children): Children {
  return () => {
    const around = useContext(SourceDirectoryContext);
    // A copy, so that no barrel or package takes the example for one of its own files.
    if (around instanceof Directory)
      provideContext(SourceDirectoryContext, new Directory(around.path, around.parent, around.isOutput));
    provideContext(ExcerptContext, true);
    return children;
  };
}

/** The props of `SourceDirectory`. */
export interface SourceDirectoryProps {
  /** Its path from the directory around it. */
  path: string;
  children?: Children;
}

/** A directory of the output. */
export function SourceDirectory(props: SourceDirectoryProps): Children {
  return () => directory(outputPath(props.path), () => props.children);
}

/** The props of `Output`. */
export interface OutputProps extends PrintTreeOptions {
  /**
   * Write what a maintainer would: each language gets its usual name policy and format, and a clash is settled
   * by what tells the names apart, whatever their order. An `Output` inside this one inherits it.
   */
  idiomatic?: boolean;
  /** Recases the names of declarations. */
  namePolicy?: NamePolicy<string>;
  /** Has the first say where names clash, in a scope, a barrel or a package. */
  nameConflictResolver?: NameConflictResolver;
  /** Libraries that are a `SymbolCreator`, as those of Alloy's Java and Python are. Pewter's own need no listing. */
  externals?: readonly object[];
  /** The directory that all paths start with. Defaults to `./`. */
  basePath?: string;
  children?: Children;
}

/** The root of a generator's files and directories. */
export function Output(props: OutputProps): Children {
  return () => {
    const { namePolicy, nameConflictResolver, basePath = "./", idiomatic = useIdiomatic() } = props;
    const binder = new Binder({ nameConflictResolver, idiomatic });
    provideContext(BinderContext, binder);
    const creators = props.externals?.filter(isSymbolCreator);
    untrack(() => creators?.forEach((creator) => getSymbolCreator(creator)(binder)));
    if (namePolicy) provideContext(NamePolicyContext, namePolicy);
    const path = useContext(SourceDirectoryContext) ? outputPath(basePath) : normalize(basePath);
    return directory(
      path,
      FormatOptions({ value: overrideOptions({}, props), children: () => props.children }),
      true,
    );
  };
}

/** The props of `CopyFile`. */
export interface CopyFileProps {
  /** The copy's path from the directory around it. */
  path: string;
  /** The file to copy. It is read when the output is written. */
  src: string;
}

/** A file that is copied as it is, whether text or not. */
export function CopyFile(props: CopyFileProps): Children {
  return () => {
    const parent = useContext(SourceDirectoryContext);
    const context = { path: outputPath(props.path), sourcePath: props.src };
    parent?.addContent(context);
    return new Leaf({ kind: "copy", context, parent, call: running.call });
  };
}
