import { namekey } from "@pewter-js/core";
import { declare, external, type Files, rust } from "@pewter-js/writer";
import type { Machine } from "./machine.js";

const args = external("std::env", "args");

/** A program that follows the events on its command line, and prints each state. */
export function writeRust(files: Files, machine: Machine): void {
  const State = namekey("State");
  const w = files.open("rust/src/state.rs", { syntax: rust });

  // One pass over the states fills both the enum and the match.
  for (const [name, { doc, on }] of Object.entries(machine.states)) {
    w.tag("variants", () => w.docs(doc).line("$name,", [name]));
    for (const [event, to] of Object.entries(on))
      w.tag("arms", () => w.line("(Self::$from, $event) => Self::$to,", [name, w.quote(event), to]));
  }
  w.docs(machine.doc).line("#[derive(Clone, Copy, Debug)]");
  w.block("pub enum $State {", [declare(State)], () => w.tag("variants")).blank();
  w.block("impl $State {", [State], () => {
    w.list("pub fn next(", ["self", "event: &str"]).block(" -> Self {", () => {
      w.block("match (self, event) {", () => {
        w.tag("arms");
        w.line("_ => self,");
      });
    });
  });

  const main = files.open("rust/src/main.rs").line("mod state;").imports().blank();
  main.line(
    `
    fn main() {
        let mut state = $State::$start;
        for event in $args().skip(1) {
            state = state.next(&event);
            println!("{state:?}");
        }
    }
    `,
    { State, start: Object.keys(machine.states)[0], args },
  );
}
