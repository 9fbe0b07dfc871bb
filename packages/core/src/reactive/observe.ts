// Plain objects that are reactive only to those who read them: nothing is allocated until then.
import { track, TrackOpTypes, trigger, TriggerOpTypes } from "@vue/reactivity";

export function observe(target: object, key: unknown): void {
  track(target, TrackOpTypes.GET, key);
}

export function changed(target: object, key: unknown): void {
  trigger(target, TriggerOpTypes.SET, key);
}
