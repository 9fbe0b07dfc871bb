/** @pewter preserve-whitespace */
// The examples of Alloy's README that depend on JSX keeping its line breaks.
import { computed, createContext, memo, ref, renderString, useContext } from "@pewter-js/core";
import { expect, it } from "vitest";

// prettier-ignore
it.each([
  ["drops the line breaks at both ends", <>
    a
  </>, "a"],
  ["takes the base from the first line", <>
        a
        b
  </>, "a\nb"],
  ["indents everything on a deeper line", <>
    top
      {"a\nb"}
  </>, "top\n  a\n  b"],
])("%s", (_, tree, expected) => {
  expect(renderString(tree)).toBe(expected);
});

// prettier-ignore
it("counts the components on later lines", () => {
  const Register = createContext<() => void>();
  const total = ref(0);
  function Route() {
    useContext(Register)?.();
    return "route";
  }
  expect(renderString(<Register.Provider value={() => total.value++}>
    Routes: {total}
    <Route />
    <Route />
  </Register.Provider>)).toBe("Routes: 2\nroute\nroute");
});

// prettier-ignore
it("puts refs, memos and computeds on their lines", () => {
  const days = ref(2);
  const hours = memo(() => days.value * 24);
  const minutes = computed(() => hours() * 60);
  expect(renderString(<>
    days: {days}
    hours: {hours}
    minutes: {minutes}
  </>)).toBe("days: 2\nhours: 48\nminutes: 2880");
});
