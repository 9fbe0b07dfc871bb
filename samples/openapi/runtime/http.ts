import { type Proof, prove, type Schemes } from "./auth.js";
import { encode, encodeForm } from "./charsets.js";
import { toJson } from "./json.js";
import { multipart } from "./multipart.js";
import { type Expected, readBody } from "./responses.js";
import { type Encodings, fields, headerValue, pairs, pathValue } from "./serialize.js";

// Only the DOM's library has global names for these two.
type HeaderList = RequestInit["headers"];

/** Bytes to send: a `Blob`, a buffer, a stream, or anything else that `fetch` takes. */
export type BinaryBody = NonNullable<RequestInit["body"]>;

/** Settings for every call of a client. */
export interface ClientOptions {
  /** What each path is added to. It replaces the servers that the API's description names. */
  baseUrl?: string;
  /** Headers for every call, such as `Authorization`. */
  headers?: HeaderList;
  /** Query parameters for every call, such as an API key. */
  query?: Record<string, string>;
  /** Replaces the global `fetch`, to retry or log, say. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Rounds an integer that is too large for a number, as `JSON.parse` does. Otherwise it is a bigint. */
  roundIntegers?: boolean;
}

/** Settings for one call, such as `signal` or more `headers`. */
export type CallOptions = Omit<RequestInit, "method" | "body">;

/** What a call throws when the status of the response is not 2xx. */
export class ApiError<Status extends number = number, Body = unknown> extends Error {
  override name = "ApiError";
  /** The status code. */
  readonly status: Status;
  /** The body: parsed if it is JSON, a string if it is text, and otherwise a `Blob`. */
  readonly body: Body;
  /** The response, for its headers. */
  readonly response: Response;

  constructor(message: string, response: Response, body: Body) {
    super(message);
    this.status = response.status as Status;
    this.body = body;
    this.response = response;
  }
}

interface Endpoint extends Expected {
  method: string;
  path: string;
  server?: string;
  security?: string[][];
  encodings?: {
    path?: Encodings;
    query?: Encodings;
    headers?: Encodings;
    cookies?: Encodings;
    body?: Encodings;
  };
  contentType?: string;
  sends?: "json" | "form" | "multipart" | "text" | "binary";
  accept?: string;
}

interface Input {
  path?: object;
  query?: object;
  headers?: object;
  cookies?: object;
  body?: unknown;
}

function formPairs(values: unknown, encodings?: Encodings): string[] {
  return fields(values, encodings).flatMap((field) => pairs(...field));
}

function pathOf({ path: template, encodings }: Endpoint, input: Input): string {
  const values = new Map(
    fields(input.path, encodings?.path).map((field) => [field[0], pathValue(...field)]),
  );
  const path = template.replace(/#.*/s, "").replace(/\{([^{}]+)\}/g, (_, name: string) => {
    const value = values.get(name);
    // A URL drops such a segment, and the call would reach another resource.
    if (!value || value === "." || value === "..")
      throw new TypeError(
        `The path parameter "${name}" of ${template} cannot be ${JSON.stringify(value)}.`,
      );
    return value;
  });
  return path.startsWith("/") ? path : `/${path}`;
}

function bodyOf({ sends, encodings, contentType }: Endpoint, { body }: Input): BinaryBody | null {
  if (body === undefined || !sends) return null;
  if (sends === "json") return encode(toJson(body), contentType);
  if (sends === "form" && typeof body !== "string")
    return encodeForm(formPairs(body, encodings?.body).join("&"), contentType);
  if (sends === "multipart") return multipart(body, encodings?.body);
  return typeof body === "string" ? encode(body, contentType) : (body as BinaryBody);
}

function headersOf(
  endpoint: Endpoint,
  input: Input,
  proof: Proof,
  common: HeaderList,
  own: HeaderList,
): Headers {
  const { accept, contentType, encodings } = endpoint;
  const headers = new Headers(common);
  if (accept && !headers.has("Accept")) headers.set("Accept", accept);
  if (contentType && input.body !== undefined) headers.set("Content-Type", contentType);
  for (const [name, value] of proof.headers) headers.set(name, value);
  for (const [name, value, encoding] of fields(input.headers, encodings?.headers))
    headers.set(name, headerValue(value, encoding));
  new Headers(own).forEach((value, name) => headers.set(name, value));
  // A server compares a key with the one that it gave out, so only what would end the cookie is escaped.
  const keys = proof.cookies.map(
    ([name, key]) => `${name}=${key.replace(/[^!-~]+|;/g, encodeURIComponent)}`,
  );
  const cookies = [...formPairs(input.cookies, encodings?.cookies), ...keys];
  if (cookies.length > 0)
    headers.set("Cookie", [headers.get("Cookie") ?? [], cookies].flat().join("; "));
  return headers;
}

/** Sends the calls of a client. */
export class Transport {
  readonly #options: ClientOptions & { auth?: object };
  readonly #server: string;
  readonly #schemes: Schemes;

  constructor(options: ClientOptions & { auth?: object }, server = "", schemes: Schemes = {}) {
    this.#options = options;
    this.#server = server;
    this.#schemes = schemes;
  }

  /** Makes one call, and returns the body of the response. */
  async send<Result>(endpoint: Endpoint, input: Input, options: CallOptions = {}): Promise<Result> {
    const { baseUrl = endpoint.server ?? this.#server, fetch: send = fetch } = this.#options;
    const { method } = endpoint;
    const path = pathOf(endpoint, input);
    const proof = await prove(endpoint.security ?? [], this.#schemes, this.#options.auth ?? {});
    const query = [
      ...formPairs(input.query, endpoint.encodings?.query),
      ...formPairs({ ...this.#options.query, ...Object.fromEntries(proof.query) }),
    ].join("&");
    const url =
      baseUrl.replace(/\/+$/, "") + path + (query && (path.includes("?") ? "&" : "?") + query);
    const headers = headersOf(endpoint, input, proof, this.#options.headers, options.headers);
    const body = bodyOf(endpoint, input);
    if (endpoint.sends === "multipart" && body instanceof Blob)
      headers.set("Content-Type", body.type);
    const streaming = body instanceof ReadableStream && { duplex: "half" as const };
    const response = await send(url, { ...options, ...streaming, method, headers, body });
    const result = await readBody(response, endpoint, this.#options.roundIntegers);
    if (response.ok) return result as Result;
    throw new ApiError(
      `${method} ${path} failed with status ${response.status}.`,
      response,
      result,
    );
  }
}
