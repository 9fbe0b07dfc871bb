// Node's hooks are synchronous under `registerHooks`, and asynchronous under `register`. A resolver serves both:
// it is a generator, which yields each question that it has for Node.
import type { ResolveFnOutput, ResolveHook } from "node:module";

export type Resolution = Generator<[specifier: string, parentURL: string], ResolveFnOutput, ResolveFnOutput>;

/** Resolves an import. To ask another resolver, `yield*` its result. */
export type Resolver = (specifier: string, parentURL: string) => Resolution;

/** Node's own answer, or that of the hooks that were registered earlier. */
export function* askNode(specifier: string, parentURL: string): Resolution {
  return yield [specifier, parentURL];
}

/** Whether a resolver failed for want of a package or a file. */
export function isNotFound(error: unknown): boolean {
  return Object(error).code === "ERR_MODULE_NOT_FOUND";
}

type Answer = ReturnType<ResolveHook>;

/** Answers a resolution's questions. The result is a promise only if one of the answers was. */
export function settle(
  resolution: Resolution,
  ask: (specifier: string, parentURL: string) => Answer,
  step = resolution.next(),
): Answer {
  if (step.done) return step.value;
  const onAnswer = (found: ResolveFnOutput): Answer => settle(resolution, ask, resolution.next(found));
  const onError = (error: unknown): Answer => settle(resolution, ask, resolution.throw(error));
  let answer: Answer;
  try {
    answer = ask(...step.value);
  } catch (error) {
    return onError(error);
  }
  return "then" in answer ? answer.then(onAnswer, onError) : onAnswer(answer);
}
