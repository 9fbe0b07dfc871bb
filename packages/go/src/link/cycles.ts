import { cycleNumbers, groupBy, shortestChain } from "@pewter-js/core/language";

/** An edge of a graph. */
export interface Edge<T> {
  from: T;
  to: T;
}

/** For each group of nodes that lead to each other, the edges among them. */
function byCycle<E extends Edge<unknown>>(edges: readonly E[]): E[][] {
  const outgoing = groupBy(edges, ({ from }) => from);
  const component = cycleNumbers(
    [...outgoing.keys()],
    (node) => outgoing.get(node)?.map(({ to }) => to) ?? [],
  );
  const cyclic = edges.filter(({ from, to }) => component.get(from) === component.get(to));
  return [...groupBy(cyclic, ({ from }) => component.get(from)).values()];
}

/** Those of `edges` that are part of a cycle. */
export const cyclicEdges = <E extends Edge<unknown>>(edges: readonly E[]): E[] => byCycle(edges).flat();

/** One shortest cycle for each group of nodes that lead to each other. */
export function cyclesOf<E extends Edge<unknown>>(edges: readonly E[]): E[][] {
  return byCycle(edges).map((group) => {
    const outgoing = groupBy(group, ({ from }) => from);
    const leaving = (node: unknown): E[] => outgoing.get(node) ?? [];
    const start = group[0].from;
    return (
      shortestChain(
        leaving(start),
        ({ to }) => to === start,
        ({ to }) => leaving(to),
      ) ?? []
    );
  });
}
