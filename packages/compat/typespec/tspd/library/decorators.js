// The compiler wants an implementation of each decorator. Only their signatures are generated.
const names = ["plain", "tags", "configure", "choose", "default"];

export const $decorators = { Library: Object.fromEntries(names.map((name) => [name, () => {}])) };
