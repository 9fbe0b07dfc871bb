import { namekey } from "@pewter-js/core";
import { declare, external, type Files, java } from "@pewter-js/writer";
import type { Machine } from "./machine.js";

const List = external("java.util", "List");

/** A program that follows the events on its command line, and prints each state. */
export function writeJava(files: Files, machine: Machine): void {
  const State = namekey("State");
  const w = files.open("java/src/main/java/machine/State.java", { syntax: java });
  let transitions = 0;

  w.line("package $name;", [w.namespace]).blank().docs(machine.doc);
  w.block("public enum $State {", [declare(State)], () => {
    const constants = w.fork();
    w.line(";").blank();
    w.defer(() => w.docs("Follows one of the $count transitions, or stays.", [transitions]));
    w.block("public $State next(String event) {", [State], () => {
      for (const [name, { doc, on }] of Object.entries(machine.states)) {
        constants.docs(doc).line("$name,", [name]);
        for (const [event, to] of Object.entries(on)) {
          w.line("if (this == $from && event.equals($event)) return $to;", [name, w.quote(event), to]);
          transitions++;
        }
      }
      w.line("return this;");
    });
  });

  const main = files.open("java/src/main/java/app/Main.java");
  main.line("package $name;", [main.namespace]).blank();
  main.block("public class Main {", () => {
    main.block("public static void main(String[] args) {", () => {
      main.line("$State state = $State.$start;", { State, start: Object.keys(machine.states)[0] });
      main.block("for (String event : $List.of(args)) {", [List], () => {
        main.line("state = state.next(event);").line("System.out.println(state);");
      });
    });
  });
}
