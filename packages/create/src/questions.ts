import { createInterface } from "node:readline/promises";
import { CreateError, type Kind, KINDS } from "./plan.js";

/** What the user chooses, by option or by answer. */
export interface Choices {
  directory: string;
  kind: Kind;
}

export const DEFAULTS: Choices = { directory: "my-emitter", kind: "emitter" };

/** Asks in the terminal for what is not given. */
export async function askForRest(given: Partial<Choices>): Promise<Choices> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  // Unlike `question`, the iterator keeps answers that are typed ahead.
  const answers = terminal[Symbol.asyncIterator]();
  async function ask(question: string, fallback: string): Promise<string> {
    terminal.setPrompt(`${question} (${fallback}) `);
    terminal.prompt();
    const { done, value } = await answers.next();
    if (done) throw new CreateError("There was no answer, and nothing was written.");
    return value.trim() || fallback;
  }
  try {
    const directory = given.directory ?? (await ask("Which folder?", DEFAULTS.directory));
    let { kind } = given;
    while (!kind) {
      const answer = await ask(
        "An emitter, which turns data into code, or a library of components?",
        DEFAULTS.kind,
      );
      kind = KINDS.find((each) => each.startsWith(answer.toLowerCase()));
    }
    return { directory, kind };
  } finally {
    terminal.close();
  }
}
