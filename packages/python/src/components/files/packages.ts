import {
  afterLink,
  type Children,
  type LinkedFile,
  provideContext,
  refuse,
  SourceDirectory,
  SourceDirectoryContext,
  SourceFile as CoreSourceFile,
  useContext,
} from "@pewter-js/core";
import { traitsOf } from "../../symbols/python-symbol.js";
import { ImportContext, safeStem, prefixOf, SourceFile, type SourceFileProps } from "./source-file.js";
import { safeDirectory } from "@pewter-js/core/language";

/** The props of `PackageDirectory`. */
export interface PackageDirectoryProps extends Pick<
  SourceFileProps,
  "doc" | "imports" | "notice" | "reexport" | "namespaces"
> {
  /** Its directory, which is also its name. */
  path: string;
  /** `path` is a name from data: recase it, and make it legal and distinct. */
  safeName?: boolean;
  /** It has a `py.typed`, which tells type checkers to trust its annotations. */
  typed?: boolean;
  /** More code for its `__init__.py`. */
  init?: Children;
  children?: Children;
}

/** A package. Its `__init__.py` exports the public names of its modules, unless `reexport` or `namespaces` says otherwise. */
export function PackageDirectory(props: PackageDirectoryProps): Children {
  return () => {
    const outer = useContext(ImportContext);
    provideContext(ImportContext, { ...outer, imports: props.imports ?? outer?.imports });
    const { doc, notice, reexport = true, namespaces, init } = props;
    const children = [
      SourceFile({ path: "__init__.py", doc, notice, reexport, namespaces, children: init }),
      props.typed && CoreSourceFile({ path: "py.typed" }),
      () => props.children,
    ];
    const directory = (path: string): Children => SourceDirectory({ path, children });
    return props.safeName ? safeDirectory(props.path, safeStem, directory) : directory(props.path);
  };
}

/** The props of `ProjectDirectory`. */
export interface ProjectDirectoryProps {
  /** The name that it is installed by. */
  name: string;
  /** Its version. */
  version: string;
  /** Its directory. The default is the one around it. */
  path?: string;
  /** One line about it. */
  description?: string;
  /** The versions of Python that it runs on. The default is `>=3.10`. */
  requiresPython?: string;
  /** What it needs that no reference tells of, as in `httpx>=0.27`. */
  dependencies?: string[];
  /** More text for the end of `pyproject.toml`. */
  toml?: Children;
  /** Its packages, which go in `src`. */
  children?: Children;
}

/** TOML has JSON's escapes, but takes no raw DEL and no half of a surrogate pair. */
const tomlString = (text: string): string =>
  JSON.stringify(text.replace(/\p{Cs}/gu, "\ufffd")).replaceAll("\x7f", "\\u007f");

/** What the files below `root` refer to. Ranges of one library all hold, so they are joined. */
function requirementsOf({ allFiles }: LinkedFile, root: string): string[] {
  const ranges = new Map<string, Set<string>>();
  for (const file of allFiles.filter(({ path, context }) => path.startsWith(root) && !context?.isExcerpt)) {
    // A library that only a docstring names is not imported, and so not needed.
    const imported = new Set(file.imports.flatMap(({ target }) => traitsOf(target).dependencies ?? []));
    for (const { name, version } of imported)
      ranges.set(
        name,
        (ranges.get(name) ?? new Set<string>()).add(/^\d/.test(version) ? `==${version}` : version),
      );
  }
  return Array.from(ranges, ([name, versions]) => name + [...versions].filter(Boolean).join(","));
}

const VERSION =
  /^v?(\d+!)?\d+(\.\d+)*([-_.]?(a|b|c|rc|alpha|beta|pre|preview)[-_.]?\d*)?(-\d+|[-_.]?(post|rev|r)[-_.]?\d*)?([-_.]?dev[-_.]?\d*)?(\+[a-z\d]+([-_.][a-z\d]+)*)?$/i;

function manifest(props: ProjectDirectoryProps, root: string): Children {
  const { name, version, description, requiresPython = ">=3.10", dependencies = [] } = props;
  if (!/^[a-z\d]([\w.-]*[a-z\d])?$/i.test(name))
    refuse(
      `${JSON.stringify(name)} cannot be the name of a Python project.\nUse letters and digits, with ".", "_" or "-" between them.`,
    );
  if (!VERSION.test(version))
    refuse(`${JSON.stringify(version)} cannot be the version of ${name}.\nUse one such as 1.2.0 or 2.0rc1.`);
  return afterLink((file) => {
    const needed = [...new Set([...requirementsOf(file, root), ...dependencies])].sort();
    return [
      '[build-system]\nrequires = ["setuptools>=61"]\nbuild-backend = "setuptools.build_meta"\n\n',
      `[project]\nname = "${name}"\nversion = "${version}"\n`,
      description && `description = ${tomlString(description.replace(/\s+/g, " "))}\n`,
      `requires-python = ${tomlString(requiresPython)}\ndependencies = [${needed.map(tomlString).join(", ")}]\n\n`,
      '[tool.setuptools.package-data]\n"*" = ["py.typed", "*.pyi"]',
    ];
  });
}

/** A project that pip can install: `src`, and a `pyproject.toml` with the libraries that its code refers to. */
export function ProjectDirectory(props: ProjectDirectoryProps): Children {
  const content = (): Children => {
    const root = prefixOf(useContext(SourceDirectoryContext)?.path ?? ".");
    provideContext(ImportContext, { ...useContext(ImportContext), root });
    return [
      CoreSourceFile({
        path: "pyproject.toml",
        children: [manifest(props, root), props.toml && ["\n\n", props.toml]],
      }),
      SourceDirectory({ path: "src", children: () => props.children }),
    ];
  };
  return () =>
    props.path === undefined ? content : SourceDirectory({ path: props.path, children: content });
}
