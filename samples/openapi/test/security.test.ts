import { expect, it } from "vitest";
import { compile, generate, startServer } from "./harness.js";

const securitySchemes = {
  token: { type: "http", scheme: "Bearer" },
  login: { type: "http", scheme: "basic" },
  "X key": { type: "apiKey", in: "header", name: "X-Key" },
  inQuery: { type: "apiKey", in: "query", name: "api key" },
  session: { type: "apiKey", in: "cookie", name: "sid" },
  oauth: { type: "oauth2", flows: {} },
  digest: { type: "http", scheme: "digest" },
};
const get = (operationId: string, security?: object[]) => ({ get: { operationId, security } });
const { files, warnings } = generate({
  security: [{ token: [] }],
  paths: {
    "/usual": get("usual"),
    "/open": get("open", []),
    "/keys": get("keys", [{ "X key": [], inQuery: [], session: [] }]),
    "/either": get("either", [{}, { oauth: ["read"], session: [] }, { login: [] }, { typo: [] }]),
  },
  components: { securitySchemes },
});
const { TestClient } = compile(
  files,
  `new api.TestClient({ baseUrl: "", auth: { token: async () => "a", login: { username: "a", password: "b" } } });
  // @ts-expect-error Basic needs a name and a password.
  new api.TestClient({ baseUrl: "", auth: { login: "a" } });
  // @ts-expect-error There is no such scheme.
  new api.TestClient({ baseUrl: "", auth: { other: "a" } });`,
);
const server = await startServer();
const callsWith = (auth: object) => new TestClient({ baseUrl: server.baseUrl, auth }).default;
const ALL = {
  token: "t",
  login: { username: "é", password: "a:b" },
  "X key": "k",
  inQuery: "a&b",
  session: "s==",
};

it("sends what an operation takes, and nothing else", async () => {
  const sent = [];
  for (const name of ["usual", "open", "keys", "either"]) {
    await callsWith(ALL)[name]();
    const { url, headers } = server.last;
    sent.push([url, headers.authorization, headers["x-key"], headers.cookie].filter(Boolean));
  }
  expect(sent).toEqual([
    ["/usual", "Bearer t"],
    ["/open"],
    ["/keys?api%20key=a%26b", "k", "sid=s=="],
    ["/either", `Basic ${Buffer.from("é:a:b").toString("base64")}`],
  ]);
});

it("asks a function for each call, and lets a call's own header win", async () => {
  let asked = 0;
  const calls = callsWith({ oauth: async () => `t${++asked}` });
  await calls.either();
  await calls.either();
  expect(server.last.headers.authorization).toBe("Bearer t2");
  await calls.either({ headers: { Authorization: "mine" } });
  expect(server.last.headers.authorization).toBe("mine");
});

it("warns of a scheme that it cannot use", () => {
  expect(warnings).toEqual([
    'components > securitySchemes > digest: the client has no option for "digest". Give such credentials as headers.',
    "paths > /either > get > security > 3 > typo: components > securitySchemes has no such scheme. It is left out.",
  ]);
});

it("applies schemes everywhere if the description applies them nowhere", () => {
  const components = { securitySchemes: { token: securitySchemes.token } };
  expect(generate({ paths: { "/": get("a") }, components }).files["src/apis/default.ts"]).toMatch(
    /security: \[\s*\["token"\]/,
  );
});
