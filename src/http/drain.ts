import { Server } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import type { FastifyInstance } from "fastify";
import { ServiceError } from "./problem.js";

/** How long an idle connection is given for a request that may already be on its way. */
const LAST_REQUEST_MS = 500;
/** How long an interrupted stream is given to deliver its last message. */
const LAST_MESSAGE_MS = 1000;
const POLL_MS = 10;

async function waitUntil(condition: () => boolean | Promise<boolean>, limitMs: number): Promise<void> {
  const deadline = performance.now() + limitMs;
  while (!(await condition()) && performance.now() < deadline) await sleep(POLL_MS);
}

/** Closes the app without losing a request that it has accepted. Returns how many the time limit cut off. */
export async function drain(app: FastifyInstance): Promise<number> {
  const { service, server } = app;
  const { DRAIN_DELAY_MS, DRAIN_TIMEOUT_MS } = service.config;
  const countConnections = promisify(server.getConnections.bind(server));
  const isQuiet = (): boolean => service.openRequests === 0;

  // From here /ready fails, and every answer tells its client to take the next request elsewhere.
  service.draining = true;
  if (DRAIN_DELAY_MS > 0) await sleep(DRAIN_DELAY_MS);
  // Only stop listening. The HTTP server's own `close` also drops connections whose answer is still being sent.
  Server.prototype.close.call(server);
  await waitUntil(async (): Promise<boolean> => (await countConnections()) === 0, LAST_REQUEST_MS);
  await waitUntil(isQuiet, DRAIN_TIMEOUT_MS);

  const reason = new ServiceError(
    503,
    "shutting-down",
    "The service is shutting down. Open a new stream for the rest.",
  );
  for (const stream of service.streams) stream.interrupt(reason);
  await waitUntil(isQuiet, LAST_MESSAGE_MS);
  const cutOff = service.openRequests;
  // A WebSocket whose client never answers the closing frame would keep the app open.
  await Promise.race([app.close(), sleep(LAST_MESSAGE_MS, undefined, { ref: false })]);
  return cutOff;
}
