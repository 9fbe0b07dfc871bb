const kinds = (names: string): string =>
  names
    .split(" ")
    .map((name) => `[data-kind="${name}"]`)
    .join(", ");

/** The page's style sheet. page/code-view.ts relies on the height of a line being `--line`. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --line: 20px;
  --page: light-dark(#ffffff, #16181d);
  --side: light-dark(#f5f6f8, #1c1f26);
  --rule: light-dark(#d9dde3, #323743);
  --text: light-dark(#1f242c, #dde1e8);
  --faint: light-dark(#5f6875, #98a1b0);
  --accent: light-dark(#1b5fc1, #7fb2ff);
  --hover: light-dark(#e7eaef, #282d37);
  --kin: light-dark(#e9f1ff, #1d2a40);
  --picked: light-dark(#ffe9a3, #4d4015);
  --error: light-dark(#b42318, #ff938a);
  --warning: light-dark(#8a5a00, #e9be63);
  --mono: 13px/var(--line) ui-monospace, "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
* { box-sizing: border-box; }
body {
  display: grid; grid-template: auto minmax(0, 1fr) auto / minmax(220px, 21%) minmax(0, 1fr) minmax(260px, 29%);
  height: 100vh; margin: 0; background: var(--page); color: var(--text); font: 14px/1.45 system-ui, sans-serif;
}
button, input { font: inherit; color: inherit; }
button { padding: 0; border: 0; background: none; cursor: pointer; text-align: left; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
h1, h2, h3, p { margin: 0; font-size: inherit; }

header, footer { grid-column: 1 / -1; padding: 8px 14px; background: var(--side); }
header { display: flex; gap: 16px; align-items: center; border-bottom: 1px solid var(--rule); }
h1 { flex: 1; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
#title { margin-left: 6px; color: var(--faint); font-weight: normal; }
#search, #theme { padding: 5px 10px; border: 1px solid var(--rule); border-radius: 6px; background: var(--page); }
#search { width: min(420px, 45%); }
footer { padding-block: 5px; border-top: 1px solid var(--rule); color: var(--faint); font-size: 12px; }
kbd { padding: 0 5px; border: 1px solid var(--rule); border-radius: 4px; background: var(--page); font: inherit; }
kbd:nth-child(n + 5) { margin-left: 14px; }

nav, main { display: flex; flex-direction: column; min-height: 0; }
nav { border-right: 1px solid var(--rule); background: var(--side); }
#tabs, #path { flex: none; min-height: 36px; border-bottom: 1px solid var(--rule); }
#tabs { display: flex; flex-wrap: wrap; padding: 0 6px; }
[role="tab"] { padding: 7px 8px 6px; border-bottom: 2px solid transparent; color: var(--faint); font-size: 13px; }
[role="tab"][aria-selected="true"] { border-color: var(--accent); color: var(--text); }
#panel { flex: 1; overflow: auto; padding: 6px 0; }
#panel h3, #panel p { padding-inline: 14px; }
h3 { margin: 14px 0 4px; color: var(--faint); font-size: 11px; letter-spacing: 0.06em; text-transform: uppercase; }
h3:first-child { margin-top: 4px; }
.row { display: block; width: 100%; padding: 2px 14px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; cursor: pointer; }
.row:hover { background: var(--hover); }
.row small { display: block; overflow: hidden; color: var(--faint); text-overflow: ellipsis; }
.row code { font: var(--mono); }
[role="treeitem"] { padding-left: calc(10px + var(--depth) * 14px); }
[role="treeitem"]::before { display: inline-block; width: 15px; color: var(--faint); content: ""; }
[aria-expanded="false"]::before { content: "▸" / ""; }
[aria-expanded="true"]::before { content: "▾" / ""; }
[role="treeitem"][aria-selected="true"] { background: var(--kin); color: var(--accent); font-weight: 600; }
mark { background: var(--picked); color: inherit; }
.note { color: var(--faint); }
.diagnostic { padding-block: 6px; border-left: 3px solid var(--warning); white-space: pre-wrap; overflow-wrap: anywhere; }
.diagnostic b { color: var(--warning); }
.diagnostic.error { --warning: var(--error); }

#path { padding: 8px 14px 7px; overflow: hidden; font: var(--mono); font-weight: 600; white-space: nowrap; text-overflow: ellipsis; }
#code { flex: 1; overflow: auto; padding: 6px 0; font: var(--mono); white-space: pre; tab-size: 4; }
.block { width: max-content; min-width: 100%; }
.line { height: var(--line); padding-right: 16px; }
.line::before { display: inline-block; width: 6ch; margin-right: 2ch; color: var(--faint); text-align: right; content: attr(data-number); }
[data-span] { padding-block: 2px; cursor: pointer; }
.reference { text-decoration: underline dotted var(--faint); text-underline-offset: 3px; }
.reference:hover { text-decoration: underline solid var(--accent); }
.kin, .kin + :not([data-span]):has(+ .kin) { padding-block: 2px; background: var(--kin); }
.picked { background: var(--picked); }
${kinds("comment prolog doctype")} { color: var(--faint); }
${kinds("keyword directive important tag title")} { color: light-dark(#a0269b, #e29be0); }
${kinds("string char attr-value regex url")} { color: light-dark(#1a7040, #8fd3a5); }
${kinds("number boolean constant null")} { color: light-dark(#a5480a, #f2ad78); }
${kinds("function property key attr-name")} { color: var(--accent); }
${kinds("class-name builtin")} { color: light-dark(#0a6c78, #6fd0dc); }

#details { overflow: auto; padding: 8px 0; border-left: 1px solid var(--rule); background: var(--side); }
#details h3, #details p, .frame { padding-inline: 14px; overflow-wrap: anywhere; }
#details p + p { margin-top: 4px; }
#details code { font: var(--mono); }
#details ol { margin: 0; padding: 0; list-style: none; }
.frame { display: block; width: 100%; padding-block: 3px; border-left: 3px solid transparent; user-select: text; }
button.frame:hover { background: var(--hover); }
.frame[aria-pressed="true"] { border-color: var(--accent); background: var(--kin); }
.frame > * { display: block; }
.frame .place { color: var(--accent); font-size: 12px; }
#details .frame .source { margin-top: 2px; color: var(--faint); font-size: 11px; line-height: 1.45; }
.frame[aria-pressed="false"] .source { display: none; }

@media (max-width: 860px) {
  body { grid-template: auto minmax(0, 3fr) minmax(0, 2fr) / 1fr 1fr; }
  main { grid-area: 2 / 1 / 3 / 3; border-bottom: 1px solid var(--rule); }
  nav, #details { min-width: 0; }
  footer { display: none; }
}
`;
