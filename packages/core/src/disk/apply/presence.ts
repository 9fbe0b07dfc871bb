// How a run shows that it is alive: it listens on a socket in its directory. The system closes that when
// the process dies, and it answers from any container that shares the volume, even while it is stopped.
import { mkdtempSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { statOf } from "../files/output-root.js";

/** Loading it takes milliseconds, which a program that only renders should not pay. */
const net = (): typeof import("node:net") => process.getBuiltinModule("node:net");

const SOCKET = "alive";
/** Stands in its place where there can be no socket, as on some network drives. */
const NO_SOCKET = "no-socket";
/** macOS has the shortest limit on a socket's path, in bytes. */
const LONGEST_ADDRESS = 100;
/** A run with no socket counts as dead once its directory has not changed for this many milliseconds. */
const QUIET = 2000;

/** `use` must bind or connect at once, since a path that is too long is reached through a passing link. */
function withAddress<T>(directory: string, use: (address: string) => T): T {
  if (process.platform === "win32") return use(String.raw`\\.\pipe\pewter-` + basename(directory));
  const path = join(directory, SOCKET);
  if (Buffer.byteLength(path) <= LONGEST_ADDRESS) return use(path);
  const near = mkdtempSync(join(tmpdir(), "pw"));
  try {
    symlinkSync(directory, join(near, "d"));
    return use(join(near, "d", SOCKET));
  } finally {
    rmSync(near, { recursive: true, force: true });
  }
}

/** Shows that the run which has this directory is alive, until the returned function is called. */
export function announcePresence(directory: string): () => void {
  const server = net()
    .createServer((socket) => socket.destroy())
    .on("error", () => {});
  try {
    withAddress(directory, (path) => server.unref().listen({ path, exclusive: true, writableAll: true }));
  } catch {
    // It is not listening, which is seen to below.
  }
  if (server.listening) return () => void server.close();
  writeFileSync(join(directory, NO_SOCKET), "");
  return () => {};
}

/** Undefined if the answer says neither. */
function knock(directory: string): Promise<boolean | undefined> {
  return new Promise((resolve) => {
    const socket = withAddress(directory, (address) => net().connect(address));
    socket.on("connect", () => resolve(Boolean(socket.destroy())));
    socket.on("error", (error) => {
      const { code } = Object(error);
      resolve(code === "EAGAIN" ? true : code === "ECONNREFUSED" || code === "ENOENT" ? false : undefined);
    });
  });
}

async function keepsChanging(directory: string): Promise<boolean> {
  const changedAt = (): number | undefined => statSync(directory, { throwIfNoEntry: false })?.mtimeMs;
  const first = changedAt();
  for (let waited = 0; waited < QUIET && changedAt() === first; waited += 50) await sleep(50);
  return ![first, undefined].includes(changedAt());
}

/** Whether the run that has this directory is alive. */
export async function isPresent(directory: string): Promise<boolean> {
  const answer = statOf(join(directory, NO_SOCKET))
    ? undefined
    : await knock(directory).catch(() => undefined);
  return answer ?? keepsChanging(directory);
}
