import { type Language, type LinkedReference, refuse } from "@pewter-js/core";
import { relativePath } from "@pewter-js/core/language";
import { JsonOutputSymbol, stepsTo } from "./symbol.js";
import { checkSyntax } from "./syntax.js";

/** What RFC 3986 does not allow in a fragment, and in the path of a relative reference. */
const NOT_IN_FRAGMENT = /[^\w.~!$&'()*+,;=:@/?-]+/g;
const NOT_IN_PATH = /[^\w.~!$&'()*+,;=@/-]+/g;

function percentEncode(text: string, illegal: RegExp): string {
  if (/\p{Surrogate}/u.test(text))
    refuse(`${JSON.stringify(text)} holds half a surrogate pair, so no URI can point to it.\nRename it.`);
  return text.replace(illegal, encodeURIComponent);
}

function uriOf({ symbol, declaration, members, file }: LinkedReference): string {
  if (!(symbol instanceof JsonOutputSymbol))
    return [declaration, ...members].map((part) => part.name).join(".");
  const home = file.fileOf(symbol.file);
  if (!home && file.context)
    refuse(`${file.path} refers to a JSON value that is in no file.\nPut it in a <json.SourceFile>.`);
  const pointer = stepsTo(symbol.place, home ?? file)
    .map((step) => `/${step.replaceAll("~", "~0").replaceAll("/", "~1")}`)
    .join("");
  const path = !home || home === file ? "" : relativePath(file.path, home.path);
  return `${percentEncode(path, NOT_IN_PATH)}#${percentEncode(pointer, NOT_IN_FRAGMENT)}`;
}

/** A reference is a string: a URI with a JSON Pointer, or the name of another language's symbol. */
export const json: Language = {
  name: "JSON",
  spell: (reference) => JSON.stringify(uriOf(reference)),
  checkSyntax,
};
