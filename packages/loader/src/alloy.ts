// `node --import @pewter-js/loader/alloy emitter.js` runs an emitter that was compiled for Alloy on Pewter.
import { pathToFileURL } from "node:url";
import { initialize, load, resolve } from "./hooks.js";
import { changeSettings, installHooks } from "./hooks/install.js";

Reflect.set(globalThis, Symbol.for("pewter.alloy"), true);
// A compiled emitter cannot ask for `errors: "report"`, so core is told to let pass what Alloy does.
if (process.env.PEWTER_STRICT !== "1") Reflect.set(globalThis, Symbol.for("pewter.lenient"), true);

const alloyProject = pathToFileURL(`${process.cwd()}/`).href;
const url = new URL("hooks.js", import.meta.url);
if (!installHooks({ initialize, resolve, load }, url, { alloyProject, compiles: false }))
  changeSettings({ alloyProject });
