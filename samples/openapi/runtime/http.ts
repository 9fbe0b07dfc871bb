import { type Encodings, fields, headerValue, JSON_TYPE, multipart, pairs, pathValue } from "./serialize.js";

/** Settings for every call of a client. */
export interface ClientOptions {
  /** What each path is added to. It replaces the servers that the API's description names. */
  baseUrl?: string;
  /** Headers for every call, such as `Authorization`. */
  headers?: HeadersInit;
  /** Query parameters for every call, such as an API key. */
  query?: Record<string, string>;
  /** Replaces the global `fetch`, to retry or log, say. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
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

interface Endpoint {
  method: string;
  path: string;
  server?: string;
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
  /** Where it is left out, the response's media type decides. */
  receives?: "json" | "text" | "binary";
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
  const values = new Map(fields(input.path, encodings?.path).map((field) => [field[0], pathValue(...field)]));
  const path = template.replace(/#.*/s, "").replace(/\{([^{}]+)\}/g, (_, name: string) => {
    const value = values.get(name);
    // A URL drops such a segment, and the call would reach another resource.
    if (!value || value === "." || value === "..")
      throw new TypeError(`The path parameter "${name}" of ${template} cannot be ${JSON.stringify(value)}.`);
    return value;
  });
  return path.startsWith("/") ? path : `/${path}`;
}

function bodyOf({ sends, encodings }: Endpoint, { body }: Input): BodyInit | undefined {
  if (body === undefined || !sends) return undefined;
  if (sends === "json") return JSON.stringify(body);
  if (sends === "form") return formPairs(body, encodings?.body).join("&");
  return sends === "multipart" ? multipart(body, encodings?.body) : (body as BodyInit);
}

function headersOf(endpoint: Endpoint, input: Input, common?: HeadersInit, own?: HeadersInit): Headers {
  const { accept, contentType, encodings } = endpoint;
  const headers = new Headers(common);
  if (accept && !headers.has("Accept")) headers.set("Accept", accept);
  if (contentType && input.body !== undefined) headers.set("Content-Type", contentType);
  for (const [name, value, encoding] of fields(input.headers, encodings?.headers))
    headers.set(name, headerValue(value, encoding));
  new Headers(own).forEach((value, name) => headers.set(name, value));
  const cookies = formPairs(input.cookies, encodings?.cookies);
  if (cookies.length > 0) headers.set("Cookie", [headers.get("Cookie") ?? [], cookies].flat().join("; "));
  return headers;
}

async function read(response: Response, expected: Endpoint["receives"]): Promise<unknown> {
  if (response.status === 204 || response.status === 205) return undefined;
  if (expected === "binary") return response.blob();
  if (expected === "text") return response.text();
  const type = response.headers.get("Content-Type") ?? "text/plain";
  const isJson = expected === "json" || JSON_TYPE.test(type);
  if (!isJson && !/^text\/|[/+](xml|yaml)\s*(;|$)/i.test(type)) return response.blob();
  const text = await response.text();
  if (text === "" || !isJson) return text || undefined;
  try {
    return JSON.parse(text);
  } catch (error) {
    // A gateway's error page must not hide the status.
    if (response.ok) throw error;
    return text;
  }
}

/** Sends the calls of a client. */
export class Transport {
  readonly #options: ClientOptions;
  readonly #server: string;

  constructor(options: ClientOptions, server = "") {
    this.#options = options;
    this.#server = server;
  }

  /** Makes one call, and returns the body of the response. */
  async send<Result>(endpoint: Endpoint, input: Input, options: CallOptions = {}): Promise<Result> {
    const { baseUrl = endpoint.server ?? this.#server, fetch: send = fetch } = this.#options;
    const { method } = endpoint;
    const path = pathOf(endpoint, input);
    const query = [
      ...formPairs(input.query, endpoint.encodings?.query),
      ...formPairs(this.#options.query),
    ].join("&");
    const url = baseUrl.replace(/\/+$/, "") + path + (query && (path.includes("?") ? "&" : "?") + query);
    const headers = headersOf(endpoint, input, this.#options.headers, options.headers);
    const body = bodyOf(endpoint, input);
    const streaming = body instanceof ReadableStream && { duplex: "half" };
    const response = await send(url, { ...options, ...streaming, method, headers, body });
    if (response.ok) return (await read(response, endpoint.receives)) as Result;
    throw new ApiError(
      `${method} ${path} failed with status ${response.status}.`,
      response,
      await read(response, undefined),
    );
  }
}
