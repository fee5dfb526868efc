import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/browser/**", "test/system/**"],
    // Languages load on first use through require(), which needs a TypeScript hook when run from source.
    execArgv: ["--import", "tsx"],
    // Loading the languages anew for each file would take longer than the tests do.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
