import cluster from "node:cluster";
import { ConfigError, type Environment, readConfig } from "./config.js";
import { createLogger } from "./log.js";

/**
 * Starts the service with the settings in `environment`, and runs it until SIGTERM or SIGINT.
 * A bad setting or a busy port ends the process with a message on standard error.
 */
export async function serve(environment: Environment = process.env): Promise<void> {
  try {
    const config = readConfig(environment);
    const log = createLogger(config);
    if (config.PROCESSES > 1 && cluster.isPrimary) (await import("./cluster.js")).runPrimary(config, environment, log);
    else await (await import("./listen.js")).listen(config, log);
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    process.stderr.write(`${error.message}\n`);
    process.exit(1);
  }
}
