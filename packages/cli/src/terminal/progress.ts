// One line on a terminal that says what is going on, and is gone before anything else is printed.
const ERASE = "\r\x1b[K";
const INTERVAL = 100;

let isShown = false;
let shownAt = 0;

/** With a count, it is redrawn at most ten times a second. */
export function showProgress(activity: string, done?: number, total?: number): void {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return;
  if (done !== undefined && performance.now() - shownAt < INTERVAL) return;
  const text = done === undefined ? `${activity}…` : `${activity}… ${done}/${total}`;
  stderr.write(`${ERASE}${text.slice(0, (stderr.columns || 80) - 1)}\r`);
  [isShown, shownAt] = [true, performance.now()];
}

export function clearProgress(): void {
  if (isShown) process.stderr.write(ERASE);
  isShown = false;
}
