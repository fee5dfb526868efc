/** A terminal, npm and a cluster's primary may each pass on the same Ctrl-C within this time. */
const ECHO_MS = 1000;

/** Calls `stop` on the first SIGTERM or SIGINT. A later Ctrl-C exits at once; a repeated SIGTERM changes nothing. */
export function onStopSignal(stop: (signal: NodeJS.Signals) => void): void {
  let firstAt: number | undefined;
  const listener = (signal: NodeJS.Signals): void => {
    if (firstAt === undefined) {
      firstAt = performance.now();
      stop(signal);
    } else if (signal === "SIGINT" && performance.now() - firstAt > ECHO_MS) {
      process.exit(130);
    }
  };
  process.on("SIGTERM", listener).on("SIGINT", listener);
}
