// Runs one emitter on one input, and sends the parent what it cost: `emit.js EMITTER INSTALLATION MAIN OUTPUT`.
// It is a process of its own, because the module hook that puts Pewter in Alloy's place cannot be taken back.
import { dirname, join, relative } from "node:path";
import { pathToFileURL } from "node:url";

/** What a run took. */
export interface Cost {
  /** From the start of the process, so with loading and with TypeSpec's compiler. */
  seconds: number;
  /** Of those, the ones in the emitter. For tspd, which compiles by itself, that is all but the loading. */
  emitterSeconds: number;
  /** The most resident memory, in megabytes. */
  megabytes: number;
}

const [emitter, installation, main, output] = process.argv.slice(2);

const locate = (path: string): string =>
  pathToFileURL(join(installation, "node_modules/@typespec", path)).href;
const { compile, formatDiagnostic, NodeHost } = await import(locate("compiler/dist/src/index.js"));

interface Result {
  diagnostics: readonly { severity: string }[];
  milliseconds: number;
}

async function emit(): Promise<Result> {
  const name = `@typespec/${emitter}`;
  const options = { emit: [name], options: { [name]: { "emitter-output-dir": output } } };
  const { diagnostics, stats } = await compile(NodeHost, join(installation, main), options);
  return { diagnostics, milliseconds: stats.runtime.emit?.total };
}

/** What `tspd gen-extern-signature` does. It writes into the library, so its host is turned to the output. */
async function generateSignatures(): Promise<Result> {
  const tspd = await import(locate("tspd/dist/src/gen-extern-signatures/gen-extern-signatures.js"));
  const library = dirname(join(installation, main));
  const turned = ["writeFile", "mkdirp", "rm"].map((method) => [
    method,
    (path: string, ...rest: unknown[]) => NodeHost[method](join(output, relative(library, path)), ...rest),
  ]);
  const start = performance.now();
  const diagnostics = await tspd.generateExternSignatures(
    { ...NodeHost, ...Object.fromEntries(turned) },
    library,
  );
  return { diagnostics, milliseconds: performance.now() - start };
}

const { diagnostics, milliseconds } = await (emitter === "tspd" ? generateSignatures() : emit());
const errors = diagnostics.filter(({ severity }) => severity === "error");
if (errors.length > 0) {
  console.error(errors.map((error) => formatDiagnostic(error)).join("\n"));
  process.exit(1);
}
const cost: Cost = {
  seconds: performance.now() / 1000,
  emitterSeconds: milliseconds / 1000,
  megabytes: process.resourceUsage().maxRSS / 1024,
};
process.send?.(cost, () => process.exit());
