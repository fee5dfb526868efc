/** A terminal, npm and a cluster's primary may each pass on the same Ctrl-C within this time. */
const ECHO_MS = 1000;
const PARENT_CHECK_MS = 200;

/** npm signals the shell that it runs a script in, and some shells die without passing the signal on. */
function followNpm(stop: () => void): void {
  if (process.env.npm_lifecycle_event !== "start") return;
  const parent = process.ppid;
  setInterval((): void => {
    if (process.ppid !== parent) stop();
  }, PARENT_CHECK_MS).unref();
}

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
  followNpm((): void => listener("SIGTERM"));
}
