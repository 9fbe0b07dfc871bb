const identities = new WeakMap<object, number>();
let last = 0;

/** A number that no other object has. It is given on first use, so it must not reach the output. */
export function identityOf(value: object): number {
  let identity = identities.get(value);
  if (identity === undefined) identities.set(value, (identity = ++last));
  return identity;
}
