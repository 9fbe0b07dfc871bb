import type { Docs } from "../api/shape.js";

/** The text of a JSDoc comment: paragraphs, then tags. Empty if there is nothing to say. */
export function jsDoc(subject: Docs & { default?: unknown }, ...lead: (string | undefined)[]): string {
  if (lead.length === 0 && subject.default === undefined && !subject.deprecated)
    return subject.description ?? "";
  const tags = [
    subject.default !== undefined && `@default ${JSON.stringify(subject.default)}`,
    subject.deprecated && "@deprecated",
  ];
  return [...lead, subject.description, tags.filter(Boolean).join("\n")].filter(Boolean).join("\n\n");
}
