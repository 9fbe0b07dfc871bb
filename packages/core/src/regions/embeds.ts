import { type Line, linesOf, markOf } from "./lines.js";
import { HOOK_MARKER, MarkerError } from "./markers.js";

/** A hook in a hand-written file, expanded or not. */
export interface Hook {
  line: Line;
  indentation: string;
  /** The comment up to the hook's name, and what ends it. */
  opener: string;
  closer: string;
  trailingSpace: string;
  /** The line with `pewter: }`, if the hook has been expanded. */
  end: Line | undefined;
}

/** Every hook in the text, by name. Markers that do not pair up are an error. */
export function findHooks(text: string): Map<string, Hook[]> {
  const hooks = new Map<string, Hook[]>();
  let open: { name: string; hook: Hook } | undefined;
  for (const line of linesOf(text, markOf(text).length)) {
    const match = HOOK_MARKER.exec(line.text);
    if (!match) continue;
    const [, indentation, opener, closes, name, opens, closer = "", trailingSpace] = match;
    if (closes) {
      if (!open) throw new MarkerError(line.number, "closes a hook that was not opened.");
      open.hook.end = line;
      open = undefined;
    } else if (open) {
      throw new MarkerError(
        line.number,
        `has the hook "${name}" inside "${open.name}", which line ${open.hook.line.number} opens.`,
      );
    } else {
      const hook = { line, indentation, opener, closer, trailingSpace, end: undefined };
      hooks.set(name, [...(hooks.get(name) ?? []), hook]);
      if (opens) open = { name, hook };
    }
  }
  if (open)
    throw new MarkerError(
      open.hook.line.number,
      `opens the hook "${open.name}", which is never closed with "pewter: }".`,
    );
  return hooks;
}

export function findHook(text: string, name: string): Hook {
  const hooks = findHooks(text);
  const [hook, second] = hooks.get(name) ?? [];
  if (second)
    throw new MarkerError(second.line.number, `repeats the hook "${name}" of line ${hook.line.number}.`);
  if (hook) return hook;
  const others = Array.from(hooks, ([other, [{ line }]]) => `"${other}" at line ${line.number}`).join(", ");
  throw new MarkerError(
    undefined,
    `has no hook "${name}"${others && `, only ${others}`}.\nAdd a comment that reads "pewter: ${name}".`,
  );
}

/** The lines between the hook's markers. */
export function bodyOf(text: string, { line, end }: Hook): string {
  return end ? text.slice(line.end, end.start) : "";
}

/** The line ending that the file uses at the hook. */
export function endingAt(text: string, { line }: Hook): string {
  return line.ending || (/\r\n|\r|\n/.exec(text)?.[0] ?? "\n");
}

/** `content` as the lines of a body: indented like the hook, and each ended. */
export function asBody(content: string, { indentation }: Hook): string {
  const lines = linesOf(content);
  if (lines.some((line) => HOOK_MARKER.test(line.text))) {
    throw new MarkerError(
      undefined,
      "would get a hook's marker from the generated content, which could not be found again.",
    );
  }
  return lines.map(({ text }) => (text === "" ? "\n" : `${indentation}${text}\n`)).join("");
}

/** The text with `body` under the hook. Markers that are there already stay as they are. */
export function withBody(text: string, hook: Hook, body: string): string {
  const { line, end, indentation, opener, closer, trailingSpace } = hook;
  if (end) return text.slice(0, line.end) + body + text.slice(end.start);
  const afterName = line.start + line.text.length - closer.length - trailingSpace.length;
  const expansion = ` {${closer}${trailingSpace}${endingAt(text, hook)}${body}${indentation}${opener}}${closer}`;
  return text.slice(0, afterName) + expansion + text.slice(line.start + line.text.length);
}
