import { createNamePolicy, type NamePolicy } from "@pewter-js/core";
import { remembering, useLanguagePolicy, wordsOf } from "@pewter-js/core/language";

/** The kinds of thing that a name policy tells apart. */
export type GoElements =
  | "constant"
  | "file"
  | "function"
  | "interface-member"
  | "local"
  | "method"
  | "parameter"
  | "struct-member"
  | "type"
  | "type-parameter"
  | "variable";

/** The options of `createGoNamePolicy`. */
export interface GoNamePolicyOptions {
  /** More words that keep one case, each as it is spelled in a name: `SKU`, `OAuth`. */
  initialisms?: readonly string[];
}

/** Those that staticcheck knows, and a few more. */
const INITIALISMS =
  "ACL AMQP API ASCII CPU CSS CSV DB DNS EOF GID GUID HTML HTTP HTTPS ID IP JSON JWT QPS RAM RPC RTP SHA SIP SLA SMTP " +
  "SQL SSH SSL TCP TLS TS TTL UDP UI UID URI URL UTF8 UUID VM XML XMPP XSRF XSS";

/** `MixedCaps` with initialisms, as in `UserID`. Parameters and locals start in lower case, and files are in `snake_case`. */
export function createGoNamePolicy(options: GoNamePolicyOptions = {}): NamePolicy<GoElements> {
  const known = new Map<string, string>();
  for (const word of [...INITIALISMS.split(" "), ...(options.initialisms ?? [])])
    known.set(word.toLowerCase(), word);

  function capitalized(word: string, isShouted: boolean): string {
    const lower = word.toLowerCase();
    const singular = lower.endsWith("s") ? known.get(lower.slice(0, -1)) : undefined;
    const rest = isShouted ? lower : word;
    return known.get(lower) ?? (singular ? `${singular}s` : word[0].toUpperCase() + rest.slice(1));
  }

  function recase(name: string, isLocal: boolean): string {
    const words = wordsOf(name);
    // `HTTPURL` is a name already, and `NOT_FOUND` is not.
    const isShouted = words.length > 1 && !/\p{Ll}/u.test(name);
    let recased = "";
    for (let i = 0; i < words.length; i++) {
      // Or `1.10` and `11.0` would be one name.
      if (i > 0 && words[i].charCodeAt(0) < 58 && recased.charCodeAt(recased.length - 1) < 58) recased += "_";
      recased += isLocal && i === 0 ? words[i].toLowerCase() : capitalized(words[i], isShouted);
    }
    return recased;
  }

  const [upper, lower] = [false, true].map((isLocal) => remembering((name) => recase(name, isLocal)));
  return createNamePolicy((name, element: GoElements) => {
    if (element === "file") return wordsOf(name).join("_").toLowerCase();
    return element === "parameter" || element === "local" ? lower(name) : upper(name);
  }, "Go");
}

/** The policy under `idiomatic`. */
export const STANDARD_POLICY = createGoNamePolicy();

/** The name policy in force. */
export function useGoNamePolicy(): NamePolicy<GoElements> {
  return useLanguagePolicy(STANDARD_POLICY);
}
