import { cycleNumbers, shortestChain } from "@pewter-js/core/language";

/** An edge of a graph. */
export interface Edge<T> {
  from: T;
  to: T;
}

function grouped<E>(edges: readonly E[], keyOf: (edge: E) => unknown): Map<unknown, E[]> {
  const groups = new Map<unknown, E[]>();
  for (const edge of edges) if (!groups.get(keyOf(edge))?.push(edge)) groups.set(keyOf(edge), [edge]);
  return groups;
}

/** For each group of nodes that lead to each other, the edges among them. */
function byCycle<E extends Edge<unknown>>(edges: readonly E[]): E[][] {
  const outgoing = grouped(edges, ({ from }) => from);
  const component = cycleNumbers(
    [...outgoing.keys()],
    (node) => outgoing.get(node)?.map(({ to }) => to) ?? [],
  );
  const cyclic = edges.filter(({ from, to }) => component.get(from) === component.get(to));
  return [...grouped(cyclic, ({ from }) => component.get(from)).values()];
}

/** Those of `edges` that are part of a cycle. */
export const cyclicEdges = <E extends Edge<unknown>>(edges: readonly E[]): E[] => byCycle(edges).flat();

/** One shortest cycle for each group of nodes that lead to each other. */
export function cyclesOf<E extends Edge<unknown>>(edges: readonly E[]): E[][] {
  return byCycle(edges).map((group) => {
    const outgoing = grouped(group, ({ from }) => from);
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
