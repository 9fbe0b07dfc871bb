import {
  afterLink,
  type Children,
  createComponent,
  Declaration,
  type DependencyMerger,
  gatherDependencies,
  type GatheredDependencies,
  Name,
  type Namekey,
  type Refkey,
} from "@pewter-js/core";

/** A value that declares a name at the top level of its file, and prints it. `refkey`, or a namekey, then refers to it. */
export function declare(name: string | Namekey, refkey?: Refkey | Refkey[]): Children {
  return createComponent(Declaration, { name, refkey, children: createComponent(Name, {}) });
}

/** A value made from the packages that all files of the output need, for a manifest. `merge` settles conflicts. */
export function withDependencies(
  produce: (dependencies: GatheredDependencies) => Children,
  merge?: DependencyMerger,
): Children {
  return afterLink(({ allFiles }) => {
    const needs = allFiles.flatMap((file) => file.dependencies);
    return produce(gatherDependencies(needs, merge));
  });
}
