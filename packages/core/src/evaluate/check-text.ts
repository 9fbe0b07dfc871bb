// Text that is the trace of a mistake.
import { reportError } from "../diagnostics/diagnostics.js";
import { holdsStringified, USE_CODE } from "../diagnostics/stringified.js";
import { useContext } from "../running/context.js";
import { SourceFileContext } from "../symbols/files/file-contexts.js";

/** What Alloy's language packages print for a refkey that they cannot resolve. */
const UNRESOLVED = /<Unresolved Symbol(?:>|: (?:memberR|r)efkey\[.*\]>)/;

/** The error goes away with the text, as when the declaration turns up later. */
export function checkText(text: string): void {
  if (holdsStringified(text)) return reportError(USE_CODE);
  const file = useContext(SourceFileContext);
  const [unresolved] = UNRESOLVED.exec(text) ?? [];
  // The link pass has reported those of a `Language`.
  if (!unresolved || file?.language) return;
  reportError(
    `Unresolved refkey: ${file?.path ?? "The output"} has ${unresolved}, since nothing declares what it refers to.\n` +
      "Give that refkey to a declaration that is rendered, or list its library in the `externals` of <Output>.",
  );
}
