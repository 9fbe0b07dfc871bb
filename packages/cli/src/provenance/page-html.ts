import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { PageData } from "../page/data.js";
import { highlighterScript } from "./grammars.js";
import { STYLE } from "./page-style.js";

/** Tells a page that may be written over. */
export const SIGNATURE = '<meta name="generator" content="pewter inspect">';

const BODY = `
<header>
  <h1>Pewter <span id="title"></span></h1>
  <input id="search" type="search" placeholder="Search files, symbols and text  ( / )" aria-label="Search" autocomplete="off" spellcheck="false">
  <button id="theme" type="button">Light or dark</button>
</header>
<nav aria-label="Output">
  <div id="tabs" role="tablist"></div>
  <div id="panel" role="tabpanel"></div>
</nav>
<main>
  <h2 id="path"></h2>
  <div id="code" tabindex="0" role="group" aria-labelledby="path" aria-describedby="keys"></div>
</main>
<aside id="details" aria-label="Origin of the selected text" aria-live="polite"></aside>
<footer id="keys"><kbd>←</kbd> <kbd>→</kbd> <kbd>↑</kbd> <kbd>↓</kbd> select text <kbd>Enter</kbd> go to the declaration <kbd>Shift+click</kbd> stay on a reference <kbd>Backspace</kbd> go back <kbd>/</kbd> search <kbd>Esc</kbd> back to the code</footer>
<noscript>This page needs JavaScript.</noscript>`;

/** In a script, these would end the element or change how it is parsed. They occur only in strings and patterns. */
const inlined = (script: string): string => script.replace(/<(?=\/script|!--)/gi, "\\x3c");

const hashOf = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** The whole page. Generated text is in it only as JSON, and its policy lets it load nothing. */
export function pageHtml(data: PageData): string {
  const grammars = [...new Set(data.files.flatMap(({ language }) => language ?? []))];
  const page = readFileSync(new URL("page.js", import.meta.url), "utf8").replace(
    /^\/\/# sourceMappingURL.*/m,
    "",
  );
  const [highlighter, script] = [highlighterScript(grammars), page].map((text) =>
    inlined(text).replace(/\r\n?/g, "\n"),
  );
  const policy = `default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(highlighter)} ${hashOf(script)}`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
${SIGNATURE}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Pewter</title>
<style>${STYLE}</style>
${BODY}
<script id="data" type="application/json">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script>${highlighter}</script>
<script type="module">${script}</script>
</html>
`;
}
