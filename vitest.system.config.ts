import { defineConfig } from "vitest/config";

// Tests that need programs from outside npm (Chromium, espeak-ng, nginx) or a full install. `.ci/run` runs them.
export default defineConfig({
  test: {
    include: ["test/system/**/*.test.ts", "test/browser/**/*.test.ts"],
    execArgv: ["--import", "tsx"],
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
