// Renders 1,000 times in one process, and prints the live heap in bytes after 200 and after 1,000. Needs --expose-gc.
import { Output, ref, refkey, render } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import { sdk } from "./workloads.js";

// These outlive every render.
const [shared, state] = [refkey(), ref(1)];
const library = ts.createPackage({
  name: "library",
  version: "1.0.0",
  descriptor: { ".": { named: ["use"] } },
});

function renderOnce(): void {
  sdk(10);
  render(
    <Output>
      <ts.SourceFile path="a.ts">
        <ts.VarDeclaration export name="a" refkey={[shared, refkey("seeded")]}>
          {state.value}
        </ts.VarDeclaration>
      </ts.SourceFile>
      <ts.SourceFile path="b.ts">
        {library.use}({shared}, {refkey("seeded")}, {ts.globals.Map}, {state});
      </ts.SourceFile>
    </Output>,
  );
}

function heapAfter(renders: number): number {
  for (let i = 0; i < renders; i++) renderOnce();
  if (!globalThis.gc) throw new Error("Run this with --expose-gc.");
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

console.log(JSON.stringify([heapAfter(200), heapAfter(800)]));
