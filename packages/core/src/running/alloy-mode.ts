// What `@pewter-js/loader/alloy` tells core about the emitter, which was compiled for Alloy and cannot ask for itself.
const isSet = (name: string): boolean => Reflect.get(globalThis, Symbol.for(name)) === true;

/** Whether what Alloy lets pass is only a warning. */
export const isLenient = (): boolean => isSet("pewter.lenient");

/** Whether the JSX went through Alloy's compiler, which makes the same array of a word in pieces as of a list. */
export const isAlloyCompiled = (): boolean => isSet("pewter.alloy");
