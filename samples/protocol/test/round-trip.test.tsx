import { render } from "@pewter-js/core";
import { parseData } from "@pewter-js/cli/data";
import { goFaults, hasGo, runGo } from "@pewter-js/tooling/go";
import { compileTypeScript, filesOf, LONG, temporaryDirectory } from "@pewter-js/tooling/judges";
import { hasPython, ruff, runPython } from "@pewter-js/tooling/python";
import { hasSerde, runCargo } from "@pewter-js/tooling/rust";
import browser from "devtools-protocol/json/browser_protocol.json" with { type: "json" };
import js from "devtools-protocol/json/js_protocol.json" with { type: "json" };
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import Protocol from "../src/generator.js";
import { calls, events, transcript } from "./messages.js";

const example = parseData(
  readFileSync(join(import.meta.dirname, "../example.yaml"), "utf8"),
  "example.yaml",
).value;
const devtools = [...browser.domains, ...js.domains];

/** The domains that the messages use, with all their types but no other command or event. */
const few = js.domains.flatMap((schema) => {
  const isUsed = ({ name }: { name: string }) =>
    [...calls, ...events].some(({ method }) => method === `${schema.domain}.${name}`);
  const commands = schema.commands.filter(isUsed);
  return commands.length > 0 ? { ...schema, commands, events: schema.events?.filter(isUsed) } : [];
});

/** A string literal that holds the value's JSON, and that all four languages read alike. */
const quoted = (value: unknown) => JSON.stringify(JSON.stringify(value));
const parseLines = (text: string) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** The names that a user would expect for a method. */
function namesOf(method: string) {
  const [domain, name] = method.split(".");
  const type = name[0].toUpperCase() + name.slice(1);
  const snake = name.replace(/[A-Z]/g, "_$&").toLowerCase();
  const module = domain.toLowerCase();
  const namespace = module === "debugger" ? "debugger_" : module;
  return { domain, module, namespace, name, type, snake };
}

describe.for([
  { title: "a few domains", skip: false, domains: few },
  { title: "the whole protocol", skip: !LONG, domains: devtools },
])("$title", ({ skip, domains }) => {
  const test = it.skipIf(skip);
  let output: ReturnType<typeof render>;
  beforeAll(() => {
    output = render(<Protocol data={{ domains: [...domains, ...example.domains] }} />);
  });

  function filesIn(directory: string): Record<string, string> {
    const files = Object.entries(filesOf(output)).filter(([path]) => path.startsWith(directory));
    return Object.fromEntries(files.map(([path, text]) => [path.slice(directory.length), text]));
  }

  test("render with no warning", () => {
    expect(output.diagnostics).toEqual([]);
  });

  test("TypeScript types the messages, and passes them on", () => {
    const statements = [
      ...calls.map(({ method, params, result }) => {
        const { domain, namespace, name } = namesOf(method);
        const client = `new protocol.${namespace}.${domain}Client(replying(${quoted(result)}))`;
        return `{
          const result = await ${client}.${name}(${JSON.stringify(params)});
          print(result);
          (${JSON.stringify(result)}) satisfies typeof result;
        }`;
      }),
      ...events.map(({ method, params }) => {
        const { namespace, type } = namesOf(method);
        return `print(${JSON.stringify(params)} satisfies protocol.${namespace}.${type}Event);`;
      }),
    ];
    const main = `
      import * as protocol from "./index.js";
      const print = (value: unknown) => console.log(JSON.stringify(value));
      const replying = (reply: string): protocol.Transport => ({
        async send(method, params) {
          print(method);
          print(params);
          return JSON.parse(reply);
        },
      });
      ${statements.join("\n")}
      // @ts-expect-error: The enum has no such value.
      ({ type: "pipe" }) satisfies protocol.files.Entry;`;
    const { errors, directory } = compileTypeScript({ ...filesIn("typescript/"), "main.ts": main });
    expect(errors).toEqual([]);
    const printed = execFileSync(process.execPath, [join(directory, "main.js")], { encoding: "utf8" });
    expect(parseLines(printed)).toEqual(transcript);
  });

  test("Python reads and writes the messages", ({ skip }) => {
    skip(!hasPython("pydantic"), "python3 with pydantic is not installed");
    const files = filesIn("python/src/");
    expect(ruff(files)).toEqual({ formatted: files, reports: [] });
    const statements = [
      ...calls.map(({ method, params, result }) => {
        const { module, type, snake } = namesOf(method);
        const model = `protocol.${module}.${type}Params.model_validate_json(${quoted(params)})`;
        return `show(asyncio.run(protocol.${module}.${snake}(Replying(${quoted(result)}), ${model})))`;
      }),
      ...events.map(({ method, params }) => {
        const { module, type } = namesOf(method);
        return `show(protocol.${module}.${type}Event.model_validate_json(${quoted(params)}))`;
      }),
    ];
    const script = `
import asyncio, json, protocol

class Replying(str):
    async def send(self, method, params):
        print(json.dumps(method), json.dumps(params), sep="\\n")
        return json.loads(self)

def show(model):
    print(json.dumps(model.model_dump(mode="json", by_alias=True, exclude_unset=True)))

${statements.join("\n")}
show(protocol.files.Entry(type=protocol.files.EntryType.SYMBOLIC_LINK, from_="/bin"))`;
    const printed = runPython(temporaryDirectory(files), script);
    expect(parseLines(printed)).toEqual([...transcript, { type: "symbolic-link", from: "/bin" }]);
  });

  test("Go reads and writes the messages", ({ skip }) => {
    skip(!hasGo(), "go is not installed");
    const statements = [
      ...calls.map(({ method, params, result }) => {
        const { domain, type } = namesOf(method);
        const value = `read[protocol.${domain}${type}Params](${quoted(params)})`;
        return `show(protocol.${domain}${type}(context.Background(), replying(${quoted(result)}), ${value}))`;
      }),
      ...events.map(({ method, params }) => {
        const { domain, type } = namesOf(method);
        return `show(read[protocol.${domain}${type}Event](${quoted(params)}), nil)`;
      }),
    ];
    const main = `package main
      import ("context"; "encoding/json"; "os"; "example.com/protocol")

      type replying string
      func (reply replying) Send(_ context.Context, method string, params, result any) error {
        show(method, nil)
        show(params, nil)
        return json.Unmarshal([]byte(reply), result)
      }
      func read[T any](text string) (value T) {
        if err := json.Unmarshal([]byte(text), &value); err != nil { panic(err) }
        return value
      }
      func show(value any, err error) {
        if err != nil { panic(err) }
        json.NewEncoder(os.Stdout).Encode(value)
      }
      func main() {
        ${statements.join("\n")}
        show(protocol.FilesEntry{Type: protocol.FilesEntryTypeSymbolicLink}, nil)
      }`;
    expect(goFaults(temporaryDirectory(filesIn("go/")))).toBe("");
    const printed = runGo(temporaryDirectory({ ...filesIn("go/"), "main/main.go": main }), "run", "./main");
    expect(parseLines(printed)).toEqual([...transcript, { type: "symbolic-link" }]);
  });

  test("Rust reads and writes the messages", ({ skip }) => {
    skip(!hasSerde(), "cargo with serde and serde_json is not installed");
    const echo = (method: string, suffix: string, value: unknown) => {
      const { module, type } = namesOf(method);
      return `echo::<protocol::${module}::${type}${suffix}>(${quoted(value)});`;
    };
    const statements = [
      ...calls.flatMap(({ method, params, result }) => [
        echo(method, "Params", params),
        echo(method, method === "Files.list" ? "ResultType" : "Result", result),
      ]),
      ...events.map(({ method, params }) => echo(method, "Event", params)),
    ];
    const main = `
      use protocol::files::{Entry, EntryType};

      fn echo<T: serde::Serialize + serde::de::DeserializeOwned>(text: &str) {
        let value: T = serde_json::from_str(text).unwrap();
        println!("{}", serde_json::to_string(&value).unwrap());
      }
      fn main() {
        ${statements.join("\n")}
        let entry = Entry { r#type: EntryType::SymbolicLink, from: None, children: None, link_target: None };
        println!("{}", serde_json::to_string(&entry).unwrap());
      }`;
    const printed = runCargo(temporaryDirectory({ ...filesIn("rust/"), "src/main.rs": main }), "run");
    // The crate has types alone, so it sends no method.
    const payloads = transcript.filter((line) => typeof line !== "string");
    expect(parseLines(printed)).toEqual([...payloads, { type: "symbolic-link" }]);
  });
});
