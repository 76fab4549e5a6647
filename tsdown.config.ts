import { defineConfig } from "tsdown";

export default defineConfig({
  entry: {
    index: "src/index.ts",
    testing: "src/testing.ts",
    browser: "src/browser.ts",
    cli: "src/cli/main.ts",
    worker: "src/cli/worker.ts",
  },
  platform: "node",
  target: "node20",
  fixedExtension: false,
  dts: true,
  logLevel: "warn",
});
