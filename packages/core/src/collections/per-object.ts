/** Calls `make` once for each object, and keeps none alive. With a `LinkedFile`, that is once for each link pass. */
export function perObject<TKey extends object, TValue extends object>(
  make: (key: TKey) => TValue,
): (key: TKey) => TValue {
  let made: WeakMap<TKey, TValue> | undefined;
  return (key) => {
    let value = (made ??= new WeakMap()).get(key);
    if (!value) made.set(key, (value = make(key)));
    return value;
  };
}
