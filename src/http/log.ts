import { type DestinationStream, type Logger, pino } from "pino";
import type { Config } from "./config.js";

/** JSON lines on standard output. Fastify is not given this logger: its own messages quote URLs and errors. */
export function createLogger(config: Config, destination?: DestinationStream): Logger {
  return pino({ level: config.LOG_LEVEL }, destination);
}
