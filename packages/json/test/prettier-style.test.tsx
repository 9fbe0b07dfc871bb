// In Prettier's style, the real Prettier changes nothing.
import { For, Output, render } from "@pewter-js/core";
import * as json from "@pewter-js/json";
import { filesOf, propertyRuns } from "@pewter-js/tooling/judges";
import fc from "fast-check";
import { format } from "prettier";
import { expect, it } from "vitest";

const number = fc.constantFrom(0, -1.5, 123456789, 1e21, 1e-7);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(number, fc.constantFrom(null, true, "a", "words, and [more] words")),
    fc.array(number, { maxLength: 30, size: "max" }),
    fc.array(tie("value"), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom("a", "b", "a longer key"), tie("value")),
  ),
}));

/** The value as elements, with concise objects. */
function Elements({ of }) {
  if (Array.isArray(of))
    return (
      <json.JsonArray>
        {of.map((item) => (
          <Elements of={item} />
        ))}
      </json.JsonArray>
    );
  if (typeof of !== "object" || of === null) return <json.JsonValue jsValue={of} />;
  return (
    <json.JsonObject style={{ concise: true }}>
      <For each={Object.entries(of)}>
        {([name, item]) => (
          <json.JsonObjectProperty name={name}>
            <Elements of={item} />
          </json.JsonObjectProperty>
        )}
      </For>
    </json.JsonObject>
  );
}

it("writes random values as Prettier does, from data and from elements", async () => {
  const property = fc.asyncProperty(value, async (data) => {
    const output = render(
      <Output>
        <json.FormatOptions value={{ style: "prettier" }}>
          {["data.json", "data/package.json"].map((path) => (
            <json.SourceFile path={path}>
              <json.JsonValue jsValue={data} />
            </json.SourceFile>
          ))}
          {["elements.json", "elements/package.json"].map((path) => (
            <json.SourceFile path={path}>
              <Elements of={data} />
            </json.SourceFile>
          ))}
        </json.FormatOptions>
      </Output>,
    );
    for (const [filepath, text] of Object.entries(filesOf(output))) {
      expect(JSON.parse(text)).toEqual(data);
      expect(text).toBe(await format(text, { filepath }));
    }
  });
  await fc.assert(property, propertyRuns(100));
});
