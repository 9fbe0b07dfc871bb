import {
  afterLink,
  capture,
  type Children,
  type ContextKey,
  onCleanup,
  provideContext,
  refuse,
  useContext,
} from "@pewter-js/core";
import { checkSyntax } from "./syntax.js";

/** How many values of the file were refused. Each leaves a hole, which needs no second error. */
const HolesContext: ContextKey<{ count: number }> = { default: undefined };

/** Runs `write`, and notes the hole if it refuses. */
export function notingRefusal(write: () => Children): Children {
  try {
    return write();
  } catch (error) {
    const holes = useContext(HolesContext);
    if (holes) {
      holes.count++;
      onCleanup(() => void holes.count--);
    }
    throw error;
  }
}

function refuseUnlessJson(text: string, path: string): void {
  const [fault] = text.trim() === "" || text.includes("<Unresolved Symbol") ? [] : checkSyntax(text, path);
  if (!fault) return;
  const near = text.slice(Math.max(0, fault.offset - 20), fault.offset + 20).replace(/\s+/g, " ");
  refuse(
    `${path} is not valid JSON: ${fault.message} in \`${near}\`.\n` +
      "Give each place one value. Text among the elements is printed as it stands, so give data to `jsValue`.",
  );
}

/** `content`, which must come to one JSON value. */
export function checked(content: Children, path: string): Children {
  const holes = { count: 0 };
  provideContext(HolesContext, holes);
  const captured = capture(content);
  return [
    captured,
    afterLink(() => captured.content),
    afterLink(() => holes.count === 0 && refuseUnlessJson(captured.text(80), path)),
  ];
}
