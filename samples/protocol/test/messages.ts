// Messages of the Runtime and Debugger domains, and of example.yaml.

const frame = { functionName: "", scriptId: "7", url: "app.js", lineNumber: 0, columnNumber: 12 };
const location = { scriptId: "7", lineNumber: 3 };
const preview = { type: "object", subtype: "array", overflow: false, properties: [] };

/** Commands, each with what is sent and what comes back. */
export const calls = [
  // Optional fields are absent.
  { method: "Runtime.evaluate", params: { expression: "void 0" }, result: { result: { type: "undefined" } } },
  // They are present, with values that look like absence.
  {
    method: "Runtime.evaluate",
    params: { expression: "null", objectGroup: "", silent: false, contextId: 0, timeout: 0.5 },
    result: { result: { type: "object", subtype: "null", value: null } },
  },
  // An optional array is empty, and two types contain each other.
  {
    method: "Runtime.callFunctionOn",
    params: { functionDeclaration: "() => [[]]", arguments: [] },
    result: {
      result: {
        type: "object",
        value: [{ größe: 1.5 }],
        preview: { ...preview, properties: [{ name: "0", type: "object", valuePreview: preview }] },
      },
    },
  },
  { method: "Debugger.setPauseOnExceptions", params: { state: "uncaught" }, result: {} },
  // Python cannot have a field `from`, nor Rust one called `type`.
  {
    method: "Files.list",
    params: { path: "/" },
    result: {
      status: "partial",
      entries: [{ type: "symbolic-link", from: "/bin", linkTarget: { type: "folder", children: [] } }],
    },
  },
];

/** Events, whose types come from other domains too. */
export const events = [
  { method: "Debugger.resumed", params: {} },
  {
    method: "Debugger.paused",
    params: {
      reason: "XHR",
      data: { url: "/pets" },
      hitBreakpoints: [],
      callFrames: [
        {
          callFrameId: "1",
          functionName: "f",
          location,
          url: "",
          scopeChain: [],
          this: { type: "undefined" },
        },
      ],
      asyncStackTrace: { callFrames: [frame], parent: { description: "await", callFrames: [] } },
    },
  },
  { method: "Watcher.changed", params: { entry: { type: "folder", children: [{ type: "file" }] } } },
];

/** What each program prints, a line of JSON each: a command's method, params and result, and an event's params. */
export const transcript = [
  ...calls.flatMap(({ method, params, result }) => [method, params, result]),
  ...events.map(({ params }) => params),
];
