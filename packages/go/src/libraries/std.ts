import { type LibraryKey, libraryKeys } from "@pewter-js/core/language";
import { packageSymbols } from "./create-module.js";
import { STANDARD_NAMES } from "./standard-names.js";

type Split<Text, Gap extends string, Found = never> = Text extends `${infer Word}${Gap}${infer Rest}`
  ? Split<Rest, Gap, Found | Word>
  : Found | Text;

type Path = keyof typeof STANDARD_NAMES;

type Package<P> = P extends Path
  ? Record<Split<Split<(typeof STANDARD_NAMES)[P], "\n">, " "> & string, LibraryKey>
  : unknown;

type Below<Top extends string> = {
  [P in Path as P extends `${Top}/${infer Name}` ? Name : never]: Package<P>;
};

type TopOf<P> = P extends `${infer Top}/${string}` ? Top : P;

/** The ready-made packages, nested as their paths are. */
export type StandardLibrary = { [Top in TopOf<Path>]: Package<Top> & Below<Top> };

/** A package's refkeys are made when it is first asked for, which keeps this module quick to load. */
function packagesBelow(prefix: ""): StandardLibrary;
function packagesBelow(prefix: string, target: object): object;
function packagesBelow(prefix: string, target: object = {}): object {
  const names: Record<string, string | undefined> = STANDARD_NAMES;
  const paths = Object.keys(names).filter((path) => path.startsWith(prefix));
  for (const name of new Set(paths.map((path) => path.slice(prefix.length).split("/")[0]))) {
    const path = prefix + name;
    let made: object | undefined;
    const get = (): object =>
      (made ??= packagesBelow(
        `${path}/`,
        libraryKeys({ ".": names[path]?.split(/\s/) ?? [] }, () => packageSymbols(path))["."],
      ));
    Object.defineProperty(target, name, { get, enumerable: true });
  }
  return target;
}

/** The common packages of the standard library, as in `std.fmt.Sprintf` and `std.net.http.Client`. */
export const std: StandardLibrary = packagesBelow("");
