import "./decorators.js";

using TypeSpec.Reflection;

namespace Library;

model Options {
  /** A key that is a keyword. */
  break?: boolean;

  `content-type`: string;
  limits: Record<int32>;
  nested?: {
    depth: int32;
  };
}

enum Level {
  low,
  high,
}

/** Takes nothing. */
extern dec plain(target: unknown);

/**
 * Takes a rest parameter.
 * @param names The tags.
 */
extern dec tags(target: Model | Operation, ...names: valueof string[]);

/** Takes values. */
extern dec configure(target: Namespace, options: valueof Options, level?: valueof Level);

/** Takes types. */
extern dec choose(target: ModelProperty, kind: valueof "a" | "b", ...types: Model[]);

/** Is called as a keyword is. */
extern dec default(target: Scalar, value: valueof numeric);
