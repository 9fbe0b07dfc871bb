// The selection lives in the address, so that the browser's Back works and a link can point at a line.
import { data, type Place } from "./model.js";

/** `from` is the reference that led here. */
export type Listener = (place: Place, from: Place | undefined) => void;

const listeners: Listener[] = [];
let current: Place = { file: 0 };

const hashOf = ({ file, offset }: Place): string =>
  offset === undefined ? `#${file}` : `#${file}-${offset}`;

function announce(place: Place, from?: Place): void {
  current = place;
  if (data.files.length > 0) for (const listener of listeners) listener(place, from);
}

export const currentPlace = (): Place => current;

export function onSelect(listener: Listener): void {
  listeners.push(listener);
}

/** Selects text nearby, which is no step for Back. */
export function select(place: Place): void {
  announce(place);
}

export function goTo(place: Place, from?: Place): void {
  history.replaceState(history.state, "", hashOf(from ?? current));
  history.pushState({ canGoBack: true }, "", hashOf(place));
  announce(place, from);
}

export function goBack(): void {
  if (history.state?.canGoBack) history.back();
}

export function followAddress(): void {
  const [, file = "0", offset] = /^#(\d+)(?:-(\d+))?$/.exec(location.hash) ?? [];
  announce(
    Number(file) < data.files.length
      ? { file: Number(file), offset: offset ? Number(offset) : undefined }
      : { file: 0 },
  );
}
