// What `@pewter-js/loader/alloy` tells core about the emitter, which was compiled for Alloy and cannot ask for itself.
const [LENIENT, ALLOY] = [Symbol.for("pewter.lenient"), Symbol.for("pewter.alloy")];

/** Whether what Alloy lets pass is only a warning. */
export const isLenient = (): boolean => Reflect.get(globalThis, LENIENT) === true;

/** Whether the JSX went through Alloy's compiler, which makes the same array of a word in pieces as of a list. */
export const isAlloyCompiled = (): boolean => Reflect.get(globalThis, ALLOY) === true;
