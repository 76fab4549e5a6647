import { defineConfig } from "tsdown";

export default defineConfig([
  {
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
  },
  {
    entry: { app: "playground/src/app.ts" },
    outDir: "dist/playground",
    platform: "browser",
    target: "es2023",
    fixedExtension: false,
    // The page must work with no network, so its one library is bundled.
    deps: { alwaysBundle: ["xstate"], onlyBundle: ["xstate"] },
    copy: ["playground/static/*"],
    minify: true,
    dts: false,
    logLevel: "warn",
  },
]);
