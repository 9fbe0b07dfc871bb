// Tests of the lock look at its socket, which upsets Node's next import: see `forgetSocket` in core.
import { statSync } from "node:fs";

statSync(process.execPath);
