import { propertyRuns } from "@pewter-js/tooling/judges";
import fc from "fast-check";

/** Random inputs. They are seeded, so both sides get the same. */
export const samples = <T,>(inputs: fc.Arbitrary<T>, count: number): T[] =>
  fc.sample(inputs, propertyRuns(count));

/** A case for each input, named `name #input`. */
export const fuzz = <T,>(name: string, inputs: T[], make: (input: T, index: number) => () => unknown) =>
  Object.fromEntries(inputs.map((input, i) => [`${name} #${JSON.stringify(input)}`, make(input, i)]));
