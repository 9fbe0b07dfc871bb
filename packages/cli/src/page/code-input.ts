// The mouse and the keyboard in the code.
import { code } from "./code-view.js";
import { onKeys } from "./dom.js";
import {
  data,
  declarations,
  lineAt,
  lineStarts,
  lineText,
  type Place,
  spanAt,
  spanIndexAt,
} from "./model.js";
import { currentPlace, goBack, goTo, select } from "./navigation.js";

/** Goes to the declaration, if there is a reference to one at `place`. */
function follow(place: Place): void {
  const [, , , symbol = -1, isReference] = spanAt(place) ?? [];
  const declaration = isReference ? declarations.get(symbol) : undefined;
  if (declaration) goTo(declaration, place);
  else select(place);
}

function moveBySpans(step: number): void {
  const { file, offset } = currentPlace();
  const { spans } = data.files[file];
  const index = (offset === undefined ? -1 : spanIndexAt(file, offset)) + step;
  select({ file, offset: spans[Math.max(0, Math.min(index, spans.length - 1))]?.[0] });
}

function moveByLines(step: number): void {
  const place = currentPlace();
  const { file } = place;
  const starts = lineStarts(file);
  let line = Math.max(
    0,
    Math.min((place.offset === undefined ? -1 : lineAt(place)) + step, starts.length - 1),
  );
  while (lineText(file, line).trim() === "" && starts[line + Math.sign(step)] !== undefined)
    line += Math.sign(step);
  select({ file, offset: starts[line] + Math.max(0, lineText(file, line).search(/\S/)) });
}

export function listenToCode(): void {
  code.addEventListener("mousedown", (event) => {
    // Shift and a click on a reference stays there, and must not select all the text up to it.
    if (event.shiftKey && event.target instanceof Element && event.target.matches(".reference"))
      event.preventDefault();
  });
  code.addEventListener("click", ({ target, shiftKey }) => {
    const offset = target instanceof HTMLElement ? target.dataset.offset : undefined;
    // A drag selects text to copy.
    if (offset === undefined || getSelection()?.isCollapsed === false) return;
    code.focus({ preventScroll: true });
    (shiftKey ? select : follow)({ file: currentPlace().file, offset: Number(offset) });
  });
  onKeys(code, {
    ArrowRight: () => moveBySpans(1),
    ArrowLeft: () => moveBySpans(-1),
    Home: () => moveBySpans(-Infinity),
    End: () => moveBySpans(Infinity),
    ArrowDown: () => moveByLines(1),
    ArrowUp: () => moveByLines(-1),
    PageDown: () => moveByLines(30),
    PageUp: () => moveByLines(-30),
    Enter: () => follow(currentPlace()),
    Backspace: goBack,
  });
}
