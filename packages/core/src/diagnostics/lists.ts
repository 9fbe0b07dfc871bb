const MOST_LISTED = 10;

/** The first few of `items`, each on a line of its own, to follow a sentence in a message. */
export function bulleted(items: readonly string[]): string {
  const lines = items.slice(0, MOST_LISTED).map((item) => `\n- ${item}`);
  return lines.join("") + (items.length > MOST_LISTED ? `\n- and ${items.length - MOST_LISTED} more` : "");
}
