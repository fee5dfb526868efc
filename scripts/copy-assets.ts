// tsc emits code only; locale data, word lists and the playground's files are read beside it at run time.
import { chmodSync, cpSync, existsSync } from "node:fs";

cpSync("src", "dist", { recursive: true, filter: (path: string): boolean => !path.endsWith(".ts") });
if (existsSync("dist/cli.js")) chmodSync("dist/cli.js", 0o755);
