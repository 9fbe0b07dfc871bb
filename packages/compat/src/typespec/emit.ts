// Runs the emitter on services: `emit.js INSTALLATION alloy|pewter SERVICE…`. It is a process of its own,
// because the module hook that puts Pewter in Alloy's place cannot be taken back.
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [installation, side, ...services] = process.argv.slice(2);

const compiler = join(installation, "node_modules/@typespec/compiler/dist/src/index.js");
const { compile, formatDiagnostic, NodeHost } = await import(pathToFileURL(compiler).href);
const EMITTER = "@typespec/http-client-js";

for (const service of services) {
  try {
    const program = await compile(NodeHost, join(installation, "services", `${service}.tsp`), {
      emit: [EMITTER],
      options: { [EMITTER]: { "emitter-output-dir": join(installation, "output", side, service) } },
    });
    const errors = program.diagnostics.filter(({ severity }: { severity: string }) => severity === "error");
    if (errors.length > 0)
      throw new Error(errors.map((error: unknown) => formatDiagnostic(error)).join("\n"));
  } catch (error) {
    console.error(`${service} failed on ${side}: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
