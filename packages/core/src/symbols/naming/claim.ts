/** How a claim came by its name. */
export type Outcome = "wanted" | "locked" | "alternative" | "numbered";

/** Something that needs a name: a declaration, an import, a re-export or a file. */
export interface Claim {
  /** The name that it gets unless something is in the way. */
  readonly wanted: string;
  /** The text that the name was made from. */
  readonly given: string;
  /** The name that the lock has for it. */
  readonly locked?: string;
  /** The generator's second choice. */
  readonly fallback?: string;
  /** The modules or owners that it could be named for, the innermost first. */
  readonly qualifiers: readonly string[];
  /** What to add to the name if nothing tells it apart, before a number is tried. */
  readonly suffix?: string;
  /** The higher rank has the better claim to a name. See `rankOf`. */
  readonly rank: number;
  /** Two claims are rivals only if they share one of these. */
  readonly spaces: readonly object[];
  /** A legal name for `text`, in the case that its name policy asks for. */
  recase(text: string): string;
  /** A legal name for `text`, spelled as nearly like it as can be. */
  legalize(text: string): string;
  /** Orders claims that were given the same name, whatever their order in the tree. */
  tieBreak(): string;
  isFree(name: string): boolean;
  take(name: string, outcome: Outcome): void;
}

/** What gives a claim its rank, the weightiest first. */
export interface Standing {
  /** The generator made the name up, so it gives way to any from the data. */
  isInvented: boolean;
  /** The user's own text declares it, so it cannot be renamed. */
  isHandWritten?: boolean;
  /** It has no refkey, so only text can refer to it. */
  isTextOnly?: boolean;
  isPublic?: boolean;
  /** It was given exactly the name that it wants. */
  isExact?: boolean;
}

export function rankOf({ isInvented, isHandWritten, isTextOnly, isPublic, isExact }: Standing): number {
  const merits = [!isInvented, isHandWritten, isTextOnly, isPublic, isExact];
  return merits.reduce((rank: number, merit) => rank * 2 + (merit ? 1 : 0), 0);
}
