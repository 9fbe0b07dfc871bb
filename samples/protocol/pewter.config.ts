import { defineConfig } from "@pewter-js/cli";

export default defineConfig({
  generators: {
    example: {
      source: "src/generator.tsx",
      data: "example.yaml",
      out: "generated/example",
      lock: "example.lock",
    },
    devtools: { source: "src/devtools.tsx", out: "generated/devtools", lock: "devtools.lock" },
  },
});
