const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** Unicode has only lately allowed these in identifiers, and older compilers reject them. */
export const TOO_NEW = /\u200c|\u200d|\u30fb|\uff65/;

/** Whether `name` can follow a dot. Keywords can. */
export function isIdentifierName(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name) || (IDENTIFIER.test(name) && !TOO_NEW.test(name));
}

/** A string literal that stays on one line, wherever it is put. */
export function quote(text: string): string {
  if (/^[ !#-[\]-~]*$/.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(
    /[\u0085\u2028\u2029]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A key as it is written in a type, enum or import. */
export function plainKey(name: string): string {
  return isIdentifierName(name) ? name : quote(name);
}

/** A key that is computed, so that it has no special meaning. */
export function computedKey(name: string): string {
  return `[${quote(name)}]`;
}

/** A key in an object literal, where `__proto__` would set the prototype. */
export function objectKey(name: string): string {
  return name === "__proto__" ? computedKey(name) : plainKey(name);
}

export function needsBrackets(name: string): boolean {
  return !isIdentifierName(name) || name === "__proto__" || name === "constructor";
}

/** `.name` or `["name"]`, after `?.` if what comes before may be nullish. */
export function accessKey(name: string, isOptional: boolean): string {
  if (needsBrackets(name)) return (isOptional ? "?." : "") + computedKey(name);
  return (isOptional ? "?." : ".") + name;
}
