// The script of the page that `pewter inspect` writes. It runs in a browser.
import { listenToCode } from "./page/code-input.js";
import { code, showPlace } from "./page/code-view.js";
import { showDetails } from "./page/details.js";
import { byId, onKeys } from "./page/dom.js";
import { revealFile } from "./page/file-tree.js";
import { data } from "./page/model.js";
import { followAddress, onSelect } from "./page/navigation.js";
import { startSidebar, updateSidebar } from "./page/sidebar.js";

document.title = `${data.title} · Pewter`;
byId("title").textContent =
  `${data.title} · ${data.files.length} ${data.files.length === 1 ? "file" : "files"}`;

byId("theme").addEventListener("click", () => {
  const { style } = document.documentElement;
  const isDark = style.colorScheme
    ? style.colorScheme === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
});

onSelect((place, from) => {
  showPlace(place);
  showDetails(place, from);
  revealFile(place.file);
  updateSidebar(place.file);
});
onKeys(document.body, { Escape: () => code.focus() });
addEventListener("popstate", followAddress);
if (data.files.length > 0) listenToCode();
followAddress();
startSidebar();
code.focus();
