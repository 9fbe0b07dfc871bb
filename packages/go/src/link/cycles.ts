import { cycleNumbers } from "@pewter-js/core/language";

/** An edge of a graph. */
export interface Edge<T> {
  from: T;
  to: T;
}

function bySource<T, E extends Edge<T>>(edges: readonly E[]): Map<T, E[]> {
  const grouped = new Map<T, E[]>();
  for (const edge of edges) if (!grouped.get(edge.from)?.push(edge)) grouped.set(edge.from, [edge]);
  return grouped;
}

/** Those of `edges` that are part of a cycle. */
export function cyclicEdges<E extends Edge<unknown>>(edges: readonly E[]): E[] {
  const outgoing = bySource(edges);
  const component = cycleNumbers(
    [...outgoing.keys()],
    (node) => outgoing.get(node)?.map(({ to }) => to) ?? [],
  );
  return edges.filter(({ from, to }) => component.get(from) === component.get(to));
}

/** One shortest cycle for each group of nodes that lead to each other. */
export function cyclesOf<E extends Edge<unknown>>(edges: readonly E[]): E[][] {
  const outgoing = bySource(cyclicEdges(edges));
  const reachedBy = new Map<unknown, E>();
  return [...outgoing.keys()].flatMap((start) => {
    if (reachedBy.has(start)) return [];
    const queue = [start];
    for (const node of queue)
      for (const edge of outgoing.get(node) ?? []) {
        if (reachedBy.has(edge.to)) continue;
        reachedBy.set(edge.to, edge);
        queue.push(edge.to);
      }
    const cycle: E[] = [];
    for (
      let edge = reachedBy.get(start);
      edge;
      edge = edge.from === start ? undefined : reachedBy.get(edge.from)
    )
      cycle.push(edge);
    return [cycle.reverse()];
  });
}
