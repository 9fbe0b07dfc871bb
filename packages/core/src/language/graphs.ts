/**
 * Gives each node of a graph a number, which it shares with those that it is in a cycle with: the strongly connected
 * components. It keeps its own stack, so a long chain of imports is no limit.
 */
export function cycleNumbers<T>(nodes: readonly T[], next: (node: T) => readonly T[]): Map<T, number> {
  const component = new Map<T, number>();
  const order = new Map<T, number>();
  const pending: T[] = [];
  const path: { node: T; edges: readonly T[]; done: number; low: number }[] = [];
  function enter(node: T): void {
    path.push({ node, edges: next(node), done: 0, low: order.size });
    order.set(node, order.size);
    pending.push(node);
  }
  for (const root of nodes) {
    if (!order.has(root)) enter(root);
    for (let step; (step = path.at(-1));) {
      if (step.done < step.edges.length) {
        const target = step.edges[step.done++];
        const seen = order.get(target);
        if (seen === undefined) enter(target);
        else if (!component.has(target)) step.low = Math.min(step.low, seen);
        continue;
      }
      path.pop();
      if (step.low === order.get(step.node))
        for (const node of pending.splice(pending.lastIndexOf(step.node))) component.set(node, step.low);
      else path[path.length - 1].low = Math.min(path[path.length - 1].low, step.low);
    }
  }
  return component;
}

/** The shortest way from one of `starts` to a node that `isEnd`, with both, for an error to show. */
export function shortestChain<T>(
  starts: readonly T[],
  isEnd: (node: T) => boolean,
  next: (node: T) => readonly T[],
): T[] | undefined {
  const reachedFrom = new Map<T, T | undefined>(starts.map((start) => [start, undefined]));
  for (const node of reachedFrom.keys()) {
    if (isEnd(node)) {
      const chain: T[] = [];
      for (let at: T | undefined = node; at !== undefined; at = reachedFrom.get(at)) chain.push(at);
      return chain.reverse();
    }
    for (const other of next(node)) if (!reachedFrom.has(other)) reachedFrom.set(other, node);
  }
  return undefined;
}
