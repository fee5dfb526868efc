// Several processes on one port (PROCESSES). The primary only hands out connections and looks after the others.
import cluster, { type Worker } from "node:cluster";
import { fileURLToPath } from "node:url";
import type { Logger } from "pino";
import { AggregatorRegistry } from "prom-client";
import type { Config, Environment } from "./config.js";
import type { Metrics } from "./metrics.js";
import { overloaded } from "./problem.js";
import { onStopSignal } from "./signals.js";

const RESTART_DELAY_MS = 1000;
const SERVER_URL = new URL(import.meta.url.endsWith(".ts") ? "../server.ts" : "../server.js", import.meta.url);

interface MetricsMessage {
  type: "metrics";
  /** In the primary's reply, unless a process failed to report. */
  text?: string;
}

function isMetricsMessage(message: unknown): message is MetricsMessage {
  return typeof message === "object" && message !== null && "type" in message && message.type === "metrics";
}

export function runPrimary(config: Config, environment: Environment, log: Logger): void {
  const registry = new AggregatorRegistry();
  const running = new Set<Worker>();
  let served = false;
  let stopping = false;

  function fork(): void {
    if (!stopping) running.add(cluster.fork(environment));
  }

  function stop(): void {
    stopping = true;
    for (const worker of running) worker.process.kill("SIGTERM");
  }

  cluster.on("listening", (): void => {
    served = true;
  });
  cluster.on("exit", (worker: Worker, code: number | null, signal: string | null): void => {
    running.delete(worker);
    if (stopping) {
      if (code) process.exitCode = 1;
    } else if (served) {
      log.error({ child: worker.process.pid, code, signal }, "process ended; starting another");
      setTimeout(fork, RESTART_DELAY_MS);
    } else {
      // It has said why it cannot start, and another would fare no better.
      process.exitCode = 1;
      stop();
    }
  });
  cluster.on("message", async (worker: Worker, message: unknown): Promise<void> => {
    if (!isMetricsMessage(message)) return;
    const text = await registry.clusterMetrics().catch((): undefined => undefined);
    // The callback takes the error of a process that has ended meanwhile.
    worker.send({ type: "metrics", text } satisfies MetricsMessage, (): void => undefined);
  });
  cluster.on("fork", (worker: Worker): void => {
    worker.on("error", (error: NodeJS.ErrnoException): void =>
      log.warn({ code: error.code }, "lost touch with a process"),
    );
  });

  onStopSignal(stop);
  cluster.setupPrimary({ exec: fileURLToPath(SERVER_URL), args: [] });
  for (let count = 0; count < config.PROCESSES; count++) fork();
}

/** Makes `/metrics` add up all the processes, whichever of them is asked. */
export function shareMetrics(metrics: Metrics): void {
  // Constructing one makes this process answer the primary's requests for its figures.
  new AggregatorRegistry();
  AggregatorRegistry.setRegistries(metrics.registry);
  const waiting: ((text: string | undefined) => void)[] = [];
  process.on("message", (message: unknown): void => {
    if (isMetricsMessage(message)) waiting.shift()?.(message.text);
  });
  metrics.report = async (): Promise<string> => {
    const text = await new Promise<string | undefined>((resolve: (text: string | undefined) => void): void => {
      waiting.push(resolve);
      process.send?.({ type: "metrics" } satisfies MetricsMessage);
    });
    if (text === undefined) throw overloaded("a process did not report its metrics in time");
    return text;
  };
}
