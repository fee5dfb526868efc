import cluster from "node:cluster";
import type { Logger } from "pino";
import { collectDefaultMetrics } from "prom-client";
import { normalize } from "../index.js";
import { buildApp } from "./app.js";
import { type Config, ConfigError } from "./config.js";
import { drain } from "./drain.js";
import { faultOf } from "./problem.js";
import { onStopSignal } from "./signals.js";

/** Loads the default language before the first caller has to wait for it. */
const WARM_UP = '<speak>Pay <say-as interpret-as="cardinal">2</say-as> of $5.50 by 3 May at 9:30.</speak>';

/** Runs the service in this process until a signal stops it. */
export async function listen(config: Config, log: Logger): Promise<void> {
  const app = await buildApp(config, log);
  collectDefaultMetrics({ register: app.service.metrics.registry });
  if (cluster.isWorker) (await import("./cluster.js")).shareMetrics(app.service.metrics);
  normalize({ ssml: WARM_UP });

  async function stop(): Promise<void> {
    if (app.service.draining) return;
    const cutOff = await drain(app);
    log[cutOff === 0 ? "info" : "error"]({ cutOff }, "stopped");
    process.exit(cutOff === 0 ? undefined : 1);
  }
  onStopSignal((signal: NodeJS.Signals): void => {
    log.info({ signal }, "draining");
    void stop();
  });
  // Node would print the error's message, which may quote a caller's text.
  process.on("uncaughtException", (error: unknown): void => {
    log.fatal({ fault: faultOf(error) }, "uncaught error");
    process.exitCode = 1;
    void stop();
  });

  // For "localhost" Fastify would add a second server, which `drain` does not know.
  const host = config.HOST === "localhost" ? "127.0.0.1" : config.HOST;
  try {
    log.info({ url: await app.listen({ host, port: config.PORT }) }, "listening");
  } catch (error) {
    await app.close();
    const cause = error instanceof Error ? error.message : String(error);
    throw new ConfigError(`Cannot listen on HOST ${config.HOST} and PORT ${config.PORT}: ${cause}.`);
  }
}
