// `node --import @pewter-js/loader/alloy emitter.js` runs an emitter that was compiled for Alloy on Pewter.
import { register } from "node:module";
import { pathToFileURL } from "node:url";

register("./alloy-hooks.js", import.meta.url, { data: pathToFileURL(`${process.cwd()}/`).href });
