import { expect, it } from "vitest";
import { compile, generate, json, ref, startServer } from "./harness.js";

const text = { type: "string" };
const having = (name: string, more = {}) => ({ required: [name], properties: { [name]: text, ...more } });
const heir = (base: string, name: string) => ({ allOf: [ref(base), having(name)] });
const by = (propertyName: string, mapping?: object) => ({ discriminator: { propertyName, mapping } });

const schemas = {
  Card: having("number", { type: text }),
  Cash: having("currency"),
  Gift: having("code", { type: { const: "voucher" } }),
  Several: { items: text },
  Payment: {
    nullable: true,
    oneOf: [ref("Card"), ref("Cash"), ref("Gift")],
    ...by("type", { credit: ref("Card").$ref, debit: "Card", lost: "Nowhere" }),
  },
  OneOrMore: { oneOf: [ref("Card"), ref("Several")], ...by("type", { array: "Several" }) },
  Pet: { ...having("kind"), ...by("kind") },
  Cat: heir("Pet", "purr"),
  Kitten: heir("Cat", "toy"),
  Dog: heir("Pet", "bark"),
  Shape: { oneOf: [ref("Circle"), ref("Square")], ...having("is"), ...by("is", { o: "Circle" }) },
  Circle: heir("Shape", "radius"),
  Square: heir("Shape", "side"),
};
const paths = {
  "/": {
    post: { operationId: "pay", requestBody: json(ref("Payment")), responses: { 200: json(ref("Pet")) } },
  },
};
const { files, warnings } = generate({ paths, components: { schemas } });
const server = await startServer();

it("narrows a union, and a base, by the property", async () => {
  const usage = `declare const payment: api.Payment, pet: api.Pet, shape: api.Shape;
    if (payment?.type === "credit" || payment?.type === "debit") payment.number;
    else if (payment?.type === "Cash") payment.currency;
    else payment?.type satisfies "voucher" | undefined;
    if (pet.kind === "Cat") pet.purr;
    else if (pet.kind === "Kitten") pet.purr + pet.toy;
    else if (pet.kind === "Dog") pet.bark;
    else pet.kind satisfies "Pet";
    shape.is === "o" ? shape.radius : shape.side;
    ["a"] satisfies api.OneOrMore;
    // @ts-expect-error The server could not tell what it is.
    ({ number: "1" }) satisfies api.Payment;`;
  const client = new (compile(files, usage).TestClient)({ baseUrl: server.baseUrl });
  server.reply = { status: 200, type: "application/json", body: '{"kind":"Dog","bark":"loud"}' };
  expect(await client.default.pay({ body: { type: "debit", number: "1" } })).toEqual({
    kind: "Dog",
    bark: "loud",
  });
  expect(String(server.last.body)).toBe('{"type":"debit","number":"1"}');
});

it("warns of a mapping that leads nowhere", () => {
  expect(warnings).toEqual([
    expect.stringMatching(/Payment > discriminator > mapping > lost: "Nowhere" .* left out/),
  ]);
});
