import {
  closeSync,
  fchmodSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { type OutputRoot, PENDING, statOf } from "./output-root.js";
import { refuseToWrite } from "./write-error.js";

const LOCK = /^lock-(\d+)$/;

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A killed process that nobody has waited for yet still answers.
    return !statOf(`/proc/${pid}/stat`) || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch (error) {
    return Object(error).code === "EPERM";
  }
}

export interface StageOptions {
  /** The exact mode. Without one the file gets the usual mode, or that of an executable. */
  mode?: number;
  executable?: boolean;
  /** Wait until it is on the disk itself. */
  sync?: boolean;
}

/** The directory in which a run completes its files before any takes its place. One run has it at a time. */
export class Staging {
  readonly directory: string;
  readonly #lock: string;
  #count = 0;

  constructor(root: OutputRoot) {
    this.directory = join(root.directory, PENDING);
    if (statOf(this.directory)?.isDirectory() === false)
      refuseToWrite(PENDING, `${PENDING} is not a directory.\nRemove it.`);
    mkdirSync(this.directory, { recursive: true });
    this.#lock = join(this.directory, `lock-${process.pid}`);
    rmSync(this.#lock, { force: true });
    writeFileSync(this.#lock, "", { flag: "wx" });
    const pids = readdirSync(this.directory).map((name) => Number(LOCK.exec(name)?.[1]));
    const rival = pids.find((pid) => pid && pid !== process.pid && isRunning(pid));
    if (rival) {
      rmSync(this.#lock);
      refuseToWrite(
        PENDING,
        `Process ${rival} is writing to this directory.\nRun again when it has ended. If it is no generator, delete ${PENDING}/lock-${rival}.`,
      );
    }
    this.#sweep();
  }

  /** Removes what this run or a killed one has left, except journals. */
  #sweep(): void {
    for (const name of readdirSync(this.directory)) {
      const pid = Number(LOCK.exec(name)?.[1]);
      if (name.endsWith(".tmp") || (pid && pid !== process.pid && !isRunning(pid)))
        rmSync(join(this.directory, name), { force: true });
    }
  }

  /** Writes a whole file, and returns where it waits. */
  stage(bytes: Buffer | string, { mode, executable, sync }: StageOptions = {}): string {
    const path = join(this.directory, `${this.#count++}.tmp`);
    const descriptor = openSync(path, "wx", executable ? 0o777 : 0o666);
    try {
      writeFileSync(descriptor, bytes);
      if (mode !== undefined) fchmodSync(descriptor, mode);
      if (sync) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    return path;
  }

  /** Puts a staged file in its place, in one step. */
  commit(staged: string, location: string): void {
    try {
      renameSync(staged, location);
    } catch (error) {
      if (Object(error).code !== "ENOENT") throw error;
      mkdirSync(dirname(location), { recursive: true });
      renameSync(staged, location);
    }
  }

  close(): void {
    this.#sweep();
    rmSync(this.#lock, { force: true });
    if (readdirSync(this.directory).length === 0) rmdirSync(this.directory);
  }
}
