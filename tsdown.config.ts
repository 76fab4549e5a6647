import { defineConfig } from "tsdown";

const STARTUP_LIBRARIES = ["commander", "fastest-levenshtein", "xstate"];
const ENGINE = /src[\\/](engine[\\/]generator|engine[\\/]language)\.ts$/;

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
    // Loading these from their many files would take a fifth of a cold start.
    deps: { alwaysBundle: STARTUP_LIBRARIES, onlyBundle: STARTUP_LIBRARIES },
    copy: STARTUP_LIBRARIES.map((name) => ({ from: `node_modules/${name}/LICENSE*`, to: `dist/licences/${name}` })),
    // The engine and all that it imports share one file, which loads faster than a dozen.
    outputOptions: { codeSplitting: { groups: [{ name: "engine", test: ENGINE }] } },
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
