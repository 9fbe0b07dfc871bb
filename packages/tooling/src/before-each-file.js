// Tests of the lock look at its socket, which upsets Node's next import: see `forgetSocket` in core.
import { statSync } from "node:fs";

statSync(process.execPath);

// Node reads these certificates at every start, and only the tests that install packages need them.
if (!process.env.PEWTER_TARBALLS && !process.env.PEWTER_GIT_INSTALL) delete process.env.NODE_EXTRA_CA_CERTS;
