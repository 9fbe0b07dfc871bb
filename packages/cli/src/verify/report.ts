import { describeHandWritten, stackLines } from "../provenance/wording.js";
import { counted } from "../terminal/counted.js";
import { colors, print } from "../terminal/streams.js";
import type { Message } from "./messages.js";
import type { Origin } from "./origins.js";

/** A checker that has run. */
export interface Checked {
  title: string;
  status: number;
  messages: (Message & { origin?: Origin })[];
}

function originLines({ generator, isGenerated, keep, components }: Origin): string[] {
  if (generator === null) return ["  This line is hand-written: the generator does not make this file."];
  if (!isGenerated) return [`  ${describeHandWritten(keep)}`];
  return components.length > 0 ? stackLines(components) : ["  No component is known for this line."];
}

/** All that the checker printed, with the origin under each message, and then how it ended. */
export function printChecked({ title, status, messages }: Checked): void {
  for (const { lines, origin } of messages)
    print([...lines, ...(origin ? originLines(origin).map((line) => colors.cyan(line)) : [])].join("\n"));
  const count = messages.filter(({ origin }) => origin?.isGenerated).length;
  const traced = count > 0 ? `, ${counted(count, "message")} in generated code` : "";
  print(`${colors.bold(title)}: ${status === 0 ? "passed" : `exited with ${status}`}${traced}`);
}

/** docs/checking.md describes this format. */
export function checkedAsJson({ title, status, messages }: Checked): object {
  return {
    command: title,
    status,
    messages: messages.map(({ lines, place, origin }) => ({
      text: lines.join("\n"),
      ...(place && { line: place.line, column: place.column ?? null }),
      ...origin,
    })),
  };
}
