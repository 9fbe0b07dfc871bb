import { render } from "@pewter-js/core";
import { GoModule, readDescription, readDocument } from "@pewter-js/sample-openapi";
import { goFaults, hasGo, runGo } from "@pewter-js/tooling/go";
import { filesOf, temporaryDirectory } from "@pewter-js/tooling/judges";
import { execFile } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { hostileDescription, kindsDescription, typesDescription } from "./descriptions.js";
import { json, ref } from "./harness.js";
import { callFromTypeScript, description, dog } from "./loopback.js";

/** The clients, each a package of one module, so that Go runs once for all. */
function clients(documents: Record<string, unknown>): Record<string, string> {
  const files = Object.entries(documents).flatMap(([name, document]) => {
    const { "go.mod": manifest, ...own } = filesOf(
      render(<GoModule api={readDescription(document, "Go")} name={name} />),
    );
    expect(manifest).toBe(`module ${name}\n\ngo 1.19\n`);
    return Object.entries(own).map(([path, text]) => [`${name}/${path}`, text]);
  });
  return { ...Object.fromEntries(files), "go.mod": "module test\n\ngo 1.19\n" };
}

it("writes Go that vets clean, and that gofmt leaves alone", ({ skip }) => {
  skip(!hasGo(), "go is not installed");
  const example = readDocument(fileURLToPath(new URL("../example.yaml", import.meta.url)));
  const [hostile, types] = [hostileDescription, typesDescription].map((each) => ({
    openapi: "3.1.0",
    ...each,
  }));
  const documents = process.env.PEWTER_FUZZ ? { example, hostile, types } : { example, types };
  expect(goFaults(temporaryDirectory(clients(documents)))).toBe("");
});

const { components, paths } = description;
const odd = {
  type: "object",
  required: ["self"],
  properties: { "a,b": { type: "integer" }, self: ref("Odd") },
};
const counted = {
  type: "object",
  required: ["kind"],
  properties: { kind: { const: "sum" }, n: { type: "integer" }, note: { type: "string" } },
};
const count = {
  operationId: "count",
  requestBody: { required: true, ...json(ref("Counted")) },
  responses: { 200: json(ref("Counted")), 202: { description: "later" } },
};
const zoo = {
  ...description,
  components: { ...components, schemas: { ...components.schemas, Odd: odd, Counted: counted } },
  paths: {
    ...paths,
    "/count": { post: count },
    "/missing": {
      post: { ...paths["/missing"].post, responses: { "4XX": json({ type: "array", items: ref("Pet") }) } },
    },
  },
};

const ROUND_TRIPS = [{ kind: "Cat", unknown: [1] }, { kind: "Fish" }, dog];

const CALLS = `package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"strings"
	. "test/zoo"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func show(value any) { fmt.Println(string(must(json.Marshal(value)))) }

// canned answers each request itself, and shows its body.
type canned struct {
	status int
	body   string
}

func (c canned) RoundTrip(request *http.Request) (*http.Response, error) {
	if c.status == 202 {
		fmt.Println(string(must(io.ReadAll(request.Body))))
	}
	return &http.Response{StatusCode: c.status, Body: io.NopCloser(strings.NewReader(c.body))}, nil
}

func main() {
	ctx := context.Background()
	api := NewClient(ClientOptions{BaseURL: os.Args[1], Auth: map[string]Credential{"token": Token("t"), "key": Token("a;b")}}).Default
	leaf := Tree{Labels: &Labels{Str: Ptr("é"), AdditionalProperties: map[string]int64{"n": 1}}}
	dog := Dog{
		Class: Ptr(SizeXLarge), Plus1: Ptr[int64](1), OwnerID: Null[string](),
		Friends: &[]Pet{{Cat: &Cat{Lives: Ptr[int64](9)}}}, List: &Tree{List: &[]Tree{{List: &[]Tree{leaf}}}},
	}
	pets := must(api.Import(ctx, ImportParams{
		Body: Pet{Dog: &dog}, PathID: "a/b é'", At: []string{"x", "y"}, QueryID: Ptr(true), List: &[]string{"a b", "c'"},
		Filter: &ImportFilter{MaxAge: Ptr(2.0)}, Self: &[]string{"p", "q"}, CookiesBody: Ptr("c d"),
	}))
	show([]any{pets[0].Dog.OwnerID.IsNull(), (*pets[0].Dog.Friends)[0].Cat.Lives, pets[0].Dog})
	must(api.Form(ctx, FormParams{Body: &FormBody{A: &[]string{"1 &", "2"}}}))
	must(api.Parts(ctx, PartsParams{Body: &PartsBody{File: Ptr([]byte("abc")), Meta: &Labels{Str: Ptr("s")}}}))

	_, err := api.Missing(ctx, MissingParams{Body: Ptr("text")})
	var typed *ResponseError[[]Pet]
	var plain *APIError
	show([]any{errors.As(err, &typed), errors.As(err, &plain), plain.Status, typed.Value[0].Dog.Kind})
	must(api.Encoded(ctx, EncodedParams{Body: Ptr("a=1&b=2")}))
	must(api.Raw(ctx, RawParams{File: &[]byte{97, 32, 255}}))

	must(0, json.Unmarshal([]byte(os.Args[2]), &pets))
	show(pets)
	pets[0].Cat.Lives = Ptr[int64](1)
	show(pets[0])
	var odd Odd
	must(0, json.Unmarshal([]byte(\`{"a,b": 1, "self": {"self": null}}\`), &odd))
	show(odd)

	for _, answer := range []canned{{202, ""}, {200, ""}, {200, \`{"n": 1.0e1, "note": "2.0"}\`}, {200, \`{"note": "a", "n": 1.5}\`}} {
		client := NewClient(ClientOptions{BaseURL: os.Args[1], HTTPClient: &http.Client{Transport: answer}})
		result, err := client.Default.Count(ctx, CountParams{})
		show([]any{result, err != nil})
	}
}
`;

it("sends the same requests from Go as from TypeScript, and reads what it writes", async ({ skip }) => {
  skip(!hasGo(), "go is not installed");
  const { baseUrl, requests, expected } = await callFromTypeScript();
  const directory = temporaryDirectory({ ...clients({ zoo }), "main.go": CALLS });
  runGo(directory, "build", "-o", "calls.exe", ".");
  const { stdout } = await promisify(execFile)(join(directory, "calls.exe"), [
    baseUrl,
    JSON.stringify(ROUND_TRIPS),
  ]);
  expect(
    stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toEqual([
    [true, 9, dog],
    [true, true, 404, "Dog"],
    ROUND_TRIPS,
    { kind: "Cat", lives: 1, unknown: [1] },
    { "a,b": 1, self: { self: null } },
    { kind: "sum" },
    [null, false],
    [null, true],
    [{ kind: "", n: 10, note: "2.0" }, false],
    [null, true],
  ]);
  expect(requests.pop()).toContain("/raw?file=a%20%FF");
  expect(requests.pop()).toContain('"application/x-www-form-urlencoded","a=1&b=2"');
  expect(requests).toEqual(expected);
});

it("chooses a kind by a discriminator that stands beside properties", ({ skip }) => {
  skip(!hasGo(), "go is not installed");
  const main = `package main

import (
	"encoding/json"
	"fmt"

	"test/kinds"
)

func main() {
	var pet kinds.Pet
	var shape kinds.Shape
	json.Unmarshal([]byte(\`{"kind": "Dog", "lives": 2, "bark": 1}\`), &pet)
	json.Unmarshal([]byte(\`{"kind": "Square", "radius": 2, "side": 3}\`), &shape)
	fmt.Println(*pet.Dog.Bark, *shape.Option2.Side)
}
`;
  const directory = temporaryDirectory({ ...clients({ kinds: kindsDescription }), "main.go": main });
  expect(runGo(directory, "run", ".")).toBe("1 3\n");
});
