/** An element. Strings become text nodes, so no text is ever read as HTML. */
export function element(
  tag: string,
  attributes: Record<string, string | number> = {},
  ...children: (Node | string)[]
): HTMLElement {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  for (const child of children) made.append(child);
  return made;
}

export function button(
  attributes: Record<string, string>,
  onClick: () => void,
  ...children: (Node | string)[]
): HTMLElement {
  const made = element("button", { type: "button", ...attributes }, ...children);
  made.addEventListener("click", onClick);
  return made;
}

export function byId(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

export const heading = (text: string): HTMLElement => element("h3", {}, text);
export const note = (text: string): HTMLElement => element("p", { class: "note" }, text);

/** Runs the action for a key that is pressed alone, in place of what the browser would do. */
export function onKeys(target: HTMLElement, actions: Record<string, () => unknown>): void {
  target.addEventListener("keydown", (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey || !Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]();
  });
}

/** Makes the items in a container one stop for Tab, among which the arrow keys move. */
export function roveAmong(container: HTMLElement, selector: string): void {
  const items = (): HTMLElement[] => [...container.querySelectorAll<HTMLElement>(selector)];
  const move = (step: number): void => {
    const all = items();
    const index = all.findIndex((item) => item === document.activeElement) + step;
    all[Math.max(0, Math.min(index, all.length - 1))]?.focus();
  };
  onKeys(container, {
    ArrowDown: () => move(1),
    ArrowUp: () => move(-1),
    Home: () => move(-Infinity),
    End: () => move(Infinity),
  });
  container.addEventListener("focusin", ({ target }) => {
    if (target instanceof HTMLElement && target.matches(selector)) makeTabStop(container, target);
  });
}

export function makeTabStop(container: HTMLElement, item: HTMLElement | null | undefined): void {
  for (const other of container.querySelectorAll<HTMLElement>('[tabindex="0"]')) other.tabIndex = -1;
  if (item) item.tabIndex = 0;
}
