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

/** Comments pass: some tools, such as TypeScript, read them from a .json file. */
function withoutComments(text: string): string {
  if (!/\/[/*]/.test(text)) return text;
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|\/\/.*|\/\*[^]*?\*\//g, (token) =>
    token[0] === '"' ? token : " ",
  );
}

function refuseUnlessJson(text: string, path: string): void {
  try {
    JSON.parse(text);
  } catch (error) {
    if (withoutComments(text) !== text) return refuseUnlessJson(withoutComments(text), path);
    if (text.trim() === "" || text.includes("<Unresolved Symbol")) return;
    refuse(
      `${path} is not valid JSON: ${error instanceof Error ? error.message : String(error)}\n` +
        "Give each place one value. Text among the elements is printed as it stands, so give data to `jsValue`.",
    );
  }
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
