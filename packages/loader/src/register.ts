// `node --import @pewter-js/loader/register generator.tsx`
import { addAdvice } from "./advice.js";
import { initialize, load, resolve } from "./hooks.js";
import { changeSettings, installHooks } from "./hooks/install.js";

// Bun and Deno compile for themselves, and have no such hooks.
if (!process.versions.bun && !process.versions.deno) {
  process.setSourceMapsEnabled(true);
  process.on("uncaughtExceptionMonitor", addAdvice);
  const url = new URL("hooks.js", import.meta.url);
  if (!installHooks({ initialize, resolve, load }, url, {})) changeSettings({ compiles: true });
}
