import type { Children } from "@pewter-js/core";

/** A schema or a tag, whose types stay together. */
export interface Home {
  name: string;
  /** Those whose types it uses. */
  needs: Set<Home>;
}

/** A module of types. */
export interface ModelModule {
  name: string;
  declarations: Children[];
}

/**
 * A module for each home. Homes that need each other share one, since the runtime reads annotations, and so
 * must see every import.
 */
export function modulesOf(declarations: [Home, Children][]): ModelModule[] {
  const modules = new Map<Home, ModelModule>();
  const pending: Home[] = [];
  /** Returns how far down `pending` it reaches. */
  function visit(home: Home): number {
    if (modules.has(home)) return Infinity;
    if (pending.includes(home)) return pending.indexOf(home);
    const place = pending.push(home) - 1;
    const lowest = Math.min(place, ...Array.from(home.needs, visit));
    if (lowest < place) return lowest;
    const members = pending.splice(place);
    // The shortest name is most often the general one: Tool, and not HandTool.
    const [name] = members.map((member) => member.name).sort((a, b) => a.length - b.length);
    const module = { name, declarations: [] };
    for (const member of members) modules.set(member, module);
    return Infinity;
  }
  for (const [home, declaration] of declarations) {
    visit(home);
    modules.get(home)?.declarations.push(declaration);
  }
  return [...new Set(modules.values())].filter((module) => module.declarations.length > 0);
}
