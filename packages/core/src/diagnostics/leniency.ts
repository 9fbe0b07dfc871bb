/** Set by `@pewter-js/loader/alloy`: an emitter that was compiled for Alloy cannot ask for `errors: "report"`. */
export function isLenient(): boolean {
  return Reflect.get(globalThis, Symbol.for("pewter.lenient")) === true;
}
