// How a run tells the watch what it has read: a file with a line of JSON for each input.
import { appendFileSync, readdirSync, readFileSync, statSync } from "node:fs";

/** A path that a run depends on. It need not exist. */
export interface Input {
  path: string;
  /** `stateOf(path)` when the run read it. */
  state: string;
  /** It was imported. */
  isCode: boolean;
}

// A tracked run replaces the exports of node:fs.
const [listNames, statsOf] = [readdirSync, statSync];

/** A text that changes when the file does, or when the folder gains or loses a name that is not an editor's own. */
export function stateOf(path: string): string {
  try {
    const stats = statsOf(path, { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return stats ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : "missing";
    return `/${listNames(path)
      .filter((name) => !/^[.#]|~$/.test(name))
      .sort()
      .join("/")}`;
  } catch {
    return "unreadable";
  }
}

export class InputLog {
  readonly #noted = new Set<string>();

  constructor(private readonly file: string) {}

  /** Records a path as it is when it is first read. */
  note(path: string, isCode = false): void {
    if (!this.#noted.has(path) && !/[\\/]node_modules[\\/]/.test(path)) this.#append(path, isCode);
  }

  /** Records a path again, since the run itself has changed it. */
  refresh(path: string): void {
    if (this.#noted.has(path)) this.#append(path, false);
  }

  #append(path: string, isCode: boolean): void {
    this.#noted.add(path);
    const input: Input = { path, state: stateOf(path), isCode };
    appendFileSync(this.file, `${JSON.stringify(input)}\n`);
  }
}

/** The last record of each path. It is code if any says so, since a module may also be read as a file. */
export function readInputs(file: string): Input[] {
  const inputs: Input[] = readFileSync(file, "utf8")
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));
  const code = new Set(inputs.filter(({ isCode }) => isCode).map(({ path }) => path));
  return [
    ...new Map(inputs.map((input) => [input.path, { ...input, isCode: code.has(input.path) }])).values(),
  ];
}
