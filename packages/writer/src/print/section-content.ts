import {
  type Children,
  type ContextKey,
  createComponent,
  Defer,
  provideContext,
  refuse,
  useBinder,
  useContext,
} from "@pewter-js/core";
import type { Deferrals } from "../model/deferrals.js";
import { type Document, PrintingContext } from "../model/document.js";
import type { Section } from "../model/section.js";
import { flatten } from "./flatten.js";
import { layOut } from "./lay-out.js";
import { withImports } from "./place-imports.js";

/** Tells one render from another. Every `toString` provides the same, so that it repeats itself. */
export const PassContext: ContextKey<object> = { default: undefined };

/** `content`, once the deferred callbacks have run. They wait for the rest of the tree, which may feed them. */
export function afterDeferrals(deferrals: Deferrals, content: () => Children): Children {
  const children = (): Children => {
    deferrals.runFor(useContext(PassContext) ?? useBinder() ?? {});
    return content();
  };
  return deferrals.isEmpty ? children : createComponent(Defer, { children });
}

/** The children that print a section: as part of a tree, as a text, or as a file with its imports. */
export function sectionContent(document: Document, section: Section, as: "part" | "text" | "file"): Children {
  return () => {
    const outer = useContext(PrintingContext);
    for (let at = outer; at; at = at.outer) {
      if (at.section !== section) continue;
      refuse(
        "A writer contains itself.\nLook for a writer that is a value in its own lines, or in a fork's.",
      );
    }
    provideContext(PrintingContext, { document, section, outer });
    return afterDeferrals(document.deferrals, () => {
      const { indent, imports } = document.options.syntax;
      document.signal.watch();
      if (section === document.root) document.checkTags();
      const steps = flatten(section);
      const hasImports = as === "file" && imports?.statement !== undefined;
      return layOut(hasImports ? withImports(steps, imports.after) : steps, indent, as !== "part");
    });
  };
}
