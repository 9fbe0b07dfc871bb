import { OutputSymbol } from "./output-symbol.js";
import type { OutputMemberSpace } from "./scopes/symbol-table.js";

/** A symbol with static and instance members, which is enough for many languages. */
export class BasicSymbol extends OutputSymbol {
  static override readonly memberSpaces: readonly string[] = ["static", "instance"];

  /** The members that are reached through the symbol itself. */
  get staticMembers(): OutputMemberSpace {
    return this.ownMemberSpace("static");
  }

  /** The members that are reached through an instance of it. */
  get instanceMembers(): OutputMemberSpace {
    return this.ownMemberSpace("instance");
  }

  override copy(): BasicSymbol {
    const copy = new BasicSymbol(this.currentName, undefined, this.getCopyOptions());
    this.initializeCopy(copy);
    return copy;
  }
}
