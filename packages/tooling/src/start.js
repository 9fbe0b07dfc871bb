// `npm start`: runs the OpenAPI sample, in the directory where the command was typed.
import { join } from "node:path";
import { root, run } from "./workspace.js";

const sample = join(root, "samples/openapi");
const given = process.argv.slice(2);
const args =
  given.length > 0 ? given : [join(sample, "example.yaml"), "--out", join(root, "generated/client")];
run(process.execPath, [join(sample, "dist/cli.js"), ...args], { cwd: process.env.INIT_CWD ?? root });
