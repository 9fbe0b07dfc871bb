import { useScope } from "@pewter-js/core";
import { createTestWrapper, type TestWrapper } from "@pewter-js/core/testing";
import { SourceFile } from "./components/files/source-file.js";
import { createTypeAndValueSymbol } from "./declaring/create-symbol.js";

/** A TypeScript file to test components in, with symbols that they can refer to. */
export function createTSTestWrapper(): TestWrapper {
  return createTestWrapper({
    filePath: "test.ts",
    SourceFile,
    useScope,
    makeSymbol: (key) => createTypeAndValueSymbol(key),
  });
}
