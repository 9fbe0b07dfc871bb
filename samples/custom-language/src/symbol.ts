import { OutputSymbol } from "@pewter-js/core";

/** A function, variable or parameter. */
export class LuaSymbol extends OutputSymbol {
  /** Other code imports a module's top-level names, so core renames something else to avoid a capture. */
  override get hasPublicName(): boolean {
    return this.scope === this.file?.scope;
  }
}

/** Something that Lua or an installed package provides. */
export class LibrarySymbol extends OutputSymbol {
  constructor(
    readonly module: string,
    name: string,
  ) {
    super(name, undefined);
  }
}
