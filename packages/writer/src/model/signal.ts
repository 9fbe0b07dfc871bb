import { shallowRef } from "@pewter-js/core";

/** Reruns what has printed something when that changes. Until then a change costs one test. */
export class Signal {
  isWatched = false;
  #changes = 0;
  readonly #version = shallowRef(0);

  watch(): void {
    this.isWatched = true;
    void this.#version.value;
  }

  readonly notify = (): void => {
    if (!this.isWatched) return;
    this.isWatched = false;
    this.#version.value = ++this.#changes;
  };
}
