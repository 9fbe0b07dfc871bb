/** A keep with its markers, as offsets of whole lines. The last line's ending is not part of it. */
export interface KeepRegion {
  id: string;
  start: number;
  end: number;
}

const MARKER = /^[ \t]*(?:[^\w\s]{1,4}|REM)[ \t]*keep: (?:([^\s{}]+) \{|\})[^\w\r\n]*$/gm;

/** The keeps of a text, as `<Keep>` prints them. */
export function keepRegions(text: string): KeepRegion[] {
  const regions: KeepRegion[] = [];
  let open: Omit<KeepRegion, "end"> | undefined;
  for (const { 0: line, 1: id, index } of text.matchAll(MARKER)) {
    if (!id && open) regions.push({ ...open, end: index + line.length });
    open = id ? { id, start: index } : undefined;
  }
  return regions;
}
