// `node --import @pewter-js/loader/register generator.tsx`
import { register } from "node:module";

process.setSourceMapsEnabled(true);
register("./hooks.js", import.meta.url);
