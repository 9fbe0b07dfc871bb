import { resolve } from "node:path";
import { outputPath } from "../files/paths.js";
import { openFile } from "../files/source-file.js";
import { refuse } from "../../running/refusal.js";
import { childrenArray } from "../../elements/child-queries.js";
import type { Children } from "../../elements/children.js";
import { isComponentCreator } from "../../elements/component.js";
import { hardline, Layout } from "../../elements/intrinsics.js";
import { freshLine, verbatim } from "../../elements/primitives.js";
import { renderString } from "../../render/render.js";
import { useSession } from "../../render/session.js";
import { linesOf } from "../../regions/lines.js";
import { readIfPresent, readRequired } from "./read-input.js";

/** A file that the user owns, rewritten from what it holds. It is never removed as stale. */
function rewrite(path: string, content: (current: string | null) => Children): Children {
  const basedOn = readIfPresent(resolve(useSession().options.outputDirectory ?? ".", outputPath(path)));
  const file = { path, filetype: "text/plain", children: verbatim(() => content(basedOn)) };
  return openFile(file, file, { basedOn });
}

/** The props of `UpdateFile`. */
export interface UpdateFileProps {
  /** Its path from the directory around it. */
  path: string;
  /** What it starts from if it does not exist. */
  defaultContent?: Children;
  /** A file that it starts from if it does not exist. */
  defaultContentPath?: string;
  /** Makes the new content from the current one, which is null if there is neither a file nor a default. */
  children: (currentContents: string | null) => Children;
}

/** Rewrites a file of the output directory from its current text. */
export function UpdateFile(props: UpdateFileProps): Children {
  return () =>
    rewrite(props.path, (current) => {
      if (current !== null) return props.children(current);
      const { defaultContentPath, defaultContent } = props;
      if (defaultContentPath !== undefined)
        return props.children(readRequired(defaultContentPath, "defaultContentPath"));
      return props.children(defaultContent === undefined ? null : renderString(defaultContent));
    });
}

/** The props of `AppendRegion`. */
export interface AppendRegionProps {
  /** The region's name. */
  id: string;
  /** What to append. The children do as well. */
  content?: Children;
  children?: Children;
}

/** What an `AppendFile` adds to one region. */
export function AppendRegion(_props: AppendRegionProps): Children {
  return refuse("<AppendRegion> is outside its parent.\nMake it a direct child of an <AppendFile>.");
}

/** The props of `AppendFile`. */
export interface AppendFileProps {
  /** Its path from the directory around it. */
  path: string;
  /** The regions to append to. Defaults to `["append"]`. */
  regions?: readonly string[];
  /** An `AppendRegion` for each region, or for the default region just the content. */
  children?: Children;
}

function additionsOf(props: AppendFileProps): [id: string, content: Children][] {
  const all = childrenArray(() => props.children);
  const given = all.filter((child) => isComponentCreator(child, AppendRegion)).map((region) => region.props);
  return (props.regions ?? ["append"]).map((id) => {
    const region = given.find((each) => each.id === id);
    if (region) return [id, () => region.content ?? region.children];
    return [id, id === "append" && given.length === 0 ? all : undefined];
  });
}

function append(props: AppendFileProps, text: string): Children {
  const lines = linesOf(text);
  const before = new Map<number, Children>();
  const atEnd: Children[] = [];
  for (const [id, content] of additionsOf(props)) {
    const end = lines.findIndex(
      ({ text }) => text.includes(`pewter-${id}-end`) || text.includes(`alloy-${id}-end`),
    );
    if (content === undefined) continue;
    if (end < 0) atEnd.push(freshLine, content);
    else {
      const [indentation = ""] = /^[ \t]*/.exec(lines[end].text) ?? [];
      before.set(end, [indentation, new Layout("align", content, { string: indentation }), hardline]);
    }
  }
  return [lines.map((line, i) => [before.get(i), line.text + line.ending]), atEnd];
}

/**
 * Adds to a file on every run: before the line with `pewter-ID-end`, or at its end if it has no such
 * region. To replace content on every run, use `Embed`.
 */
export function AppendFile(props: AppendFileProps): Children {
  return () => rewrite(props.path, (current) => append(props, current ?? ""));
}
