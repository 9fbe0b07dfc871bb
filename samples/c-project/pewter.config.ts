import { defineConfig } from "@pewter-js/cli";

export default defineConfig({
  generators: {
    operations: { source: "src/operations.tsx", data: "operations.yaml", out: "calculator" },
  },
});
