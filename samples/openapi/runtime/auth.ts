// Sends credentials in the way that their security scheme says.

/** The security schemes of an API, by name. */
export type Schemes = Record<
  string,
  "bearer" | "basic" | { in: "headers" | "query" | "cookies"; name: string }
>;

/** What credentials add to a call. */
export type Proof = Record<"headers" | "query" | "cookies", [name: string, value: string][]>;

function basic({ username, password }: { username: string; password: string }): string {
  if (username.includes(":"))
    throw new TypeError("A user's name cannot hold a colon in basic authentication.");
  return btoa(String.fromCharCode(...new TextEncoder().encode(`${username}:${password}`)));
}

/** Uses the first of `choices` whose credentials are all given, or else the first of which some are. */
export async function prove(choices: string[][], schemes: Schemes, auth: object): Promise<Proof> {
  const given = new Map(Object.entries(auth).filter(([, value]) => value !== undefined));
  const isGiven = (name: string) => given.has(name);
  const names =
    choices.find((set) => set.every(isGiven)) ?? choices.find((set) => set.some(isGiven));
  const proof: Proof = { headers: [], query: [], cookies: [] };
  for (const name of names?.filter(isGiven) ?? []) {
    const [scheme, source] = [schemes[name], given.get(name)];
    const secret = typeof source === "function" ? await source() : source;
    if (scheme === "basic") proof.headers.push(["Authorization", `Basic ${basic(secret)}`]);
    else if (scheme === "bearer") proof.headers.push(["Authorization", `Bearer ${secret}`]);
    else if (scheme) proof[scheme.in].push([scheme.name, secret]);
  }
  return proof;
}
