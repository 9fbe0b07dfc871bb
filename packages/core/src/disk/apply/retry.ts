/** What Windows answers while a virus scanner, an indexer or an editor has the file open for a moment. */
const PASSING = new Set(["EPERM", "EACCES", "EBUSY"]);

const PAUSES = [10, 20, 40, 80, 160, 320, 640, 1280];

/** Runs a file operation, and again for a few seconds while it fails in a way that may pass. */
export function retrying(operation: () => void): void {
  for (const pause of PAUSES) {
    try {
      return operation();
    } catch (error) {
      if (!PASSING.has(Object(error).code)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  operation();
}
