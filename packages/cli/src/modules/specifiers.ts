/** Core's name. It differs where all packages are installed as one. */
export const CORE = "@pewter-js/core";

/** What the name of each of Pewter's packages starts with. */
export const OWN_SCOPE = CORE.slice(0, -"core".length);

/** Starts a specifier that the hooks resolve to the copy of core that a given module uses. */
export const CORE_OF = "pewter-core-of:";
