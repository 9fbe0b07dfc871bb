import { refuse } from "../../running/refusal.js";

function describe(item: unknown, index: number): string {
  const label: unknown = Object(item) === item ? Reflect.get(Object(item), "name") : item;
  return typeof label === "string" || typeof label === "number" ? JSON.stringify(label) : `item ${index}`;
}

/**
 * The indexes of `ids`, each after those that it needs and otherwise in the given order. A need
 * that is not in the list, or is the item itself, is ignored.
 */
export function dependencyOrder(
  ids: readonly unknown[],
  needsOf: (index: number) => Iterable<unknown>,
): number[] {
  const indexOf = new Map(ids.map((id, index) => [id, index]));
  const order = new Set<number>();
  /** The chain of items that wait for the next in it, each with the needs that it has yet to see to, last first. */
  const chain: { index: number; needs: number[] }[] = [];
  const inChain = new Set<number>();

  function open(index: number): void {
    if (inChain.has(index)) {
      const cycle = chain.slice(chain.findIndex((link) => link.index === index)).map((link) => link.index);
      const names = [...cycle, index].map((i) => describe(ids[i], i)).join(" → ");
      refuse(
        `These items each depend on the next, so none can be first: ${names}.\nBreak the cycle in \`dependsOn\`.`,
      );
    }
    const needs = [...needsOf(index)].flatMap((id) => indexOf.get(id) ?? []).filter((need) => need !== index);
    chain.push({ index, needs: needs.sort((a, b) => b - a) });
    inChain.add(index);
  }

  for (let first = 0; first < ids.length; first++) {
    if (!order.has(first)) open(first);
    while (chain.length > 0) {
      const { index, needs } = chain[chain.length - 1];
      const need = needs.pop();
      if (need === undefined) {
        chain.pop();
        inChain.delete(index);
        order.add(index);
      } else if (!order.has(need)) open(need);
    }
  }
  return [...order];
}
