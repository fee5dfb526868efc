// The peak resident memory of a service with the default limits, under the loads that make it hold the most.
import { setTimeout as sleep } from "node:timers/promises";
import { asMessages, inAudio, longEntry, MEGABYTE, manyEntries, PROSE, send, tally, withAlias } from "./hostile.js";
import { repeated } from "./inputs.js";
import { startServer, whole } from "./tools.js";

const MAX_STREAMS = 256;
const JOB_THREADS = 3;
/** A service without a budget is stopped here, before it troubles the machine. */
const GIVE_UP_MB = 2500;
const HEALTH_TIMEOUT_MS = 5000;
const POLL_MS = 100;

const streams = (count, body) => ({ count, path: "/normalize/stream", body, open: true });
const requests = (count, input, path = "/normalize") => ({ count, path, body: JSON.stringify(input), unread: true });
const dense = { text: repeated(".,!?-(", 2 ** 20 - 100) };

const HELD = {
  "streams in an open audio": (count) => streams(count, asMessages({ ssml: inAudio(MEGABYTE) }, false)),
  "streams with a lexicon": (count) =>
    streams(count, asMessages({ text: "a b. ", lexicons: manyEntries(70_000) }, false)),
  "streams with a long entry": (count) =>
    streams(count, asMessages({ text: "a. ", lexicons: longEntry(900_000) }, false)),
  "small streams with a long entry": (count) =>
    streams(count, asMessages({ text: "a. ", lexicons: longEntry(16_000) }, false)),
  "streams inside a message": (count) => streams(count, `{"type":"text","text":"好${"a".repeat(MEGABYTE)}`),
  "unread streams of aliases": (count) => ({
    ...streams(count, asMessages(withAlias(repeated("好", 300_000), 500))),
    unread: true,
  }),
  "unread dense answers": (count) => requests(count, dense),
  "unread rendered answers": (count) => requests(count, { ...dense, render: "ssml", offsets: "utf8" }),
  "unread aliases": (count) => requests(count, withAlias(repeated("好", 90_000), 1000)),
  "unread batches": (count) =>
    requests(count, Array(10).fill({ text: repeated(".,!?-(", 100_000) }), "/normalize/batch"),
};

const LOADS = {
  "one request of prose": [requests(1, PROSE)],
  ...Object.fromEntries(Object.entries(HELD).map(([name, load]) => [name, [load(MAX_STREAMS)]])),
  "all of them at once": Object.values(HELD).map((load) => load(40)),
  "the largest answer, in all languages": [requests(1, { ...dense, render: "ssml", offsets: "utf8" })],
  "all of them at once, in all languages": Object.values(HELD).map((load) => load(40)),
};

/** Languages stay loaded in every thread that has read them. */
async function loadLanguages(url) {
  const { languages } = await (await fetch(`${url}/capabilities`)).json();
  const items = languages.map(({ tag }) => ({ text: "12 kg, $5, 2024-05-06 🎉", lang: tag, emoji: "name" }));
  for (const item of items) await send(`${url}/normalize`, JSON.stringify(item)).outcome;
  const batch = JSON.stringify([...items, { text: " ".repeat(5000) }]);
  const ssml = `<speak>${items.map(({ text, lang }) => `<s xml:lang="${lang}">${text}</s>`).join("")}</speak>`;
  const calls = Array.from({ length: JOB_THREADS }, () => send(`${url}/normalize/batch`, batch));
  calls.push(send(`${url}/normalize/stream`, asMessages({ ssml, lexicons: longEntry(20_000) })));
  await Promise.all(calls.map(({ outcome }) => outcome));
}

async function peakUnder(server, load, inAllLanguages, longestMs) {
  // The most threads that the default gives on any machine.
  const service = await startServer(server, { WORKER_THREADS: "2", REQUEST_TIMEOUT_MS: String(longestMs) });
  if (inAllLanguages) await loadLanguages(service.url);
  const clients = load.flatMap(({ count, path, body, ...options }) => {
    const bytes = Buffer.from(body);
    return Array.from({ length: count }, () => send(service.url + path, bytes, options));
  });
  const outcomes = clients.map(() => "waiting");
  for (const [index, { outcome }] of clients.entries()) outcome.then((status) => (outcomes[index] = status));
  // A stream whose answer is unread has its status long before its work is done.
  const settles = !load.some(({ open, unread }) => open && unread);
  const deadline = performance.now() + longestMs;
  while ((!settles || outcomes.includes("waiting")) && performance.now() < deadline && service.peakMb() < GIVE_UP_MB) {
    await sleep(POLL_MS);
  }
  const result = {
    mb: service.peakMb(),
    outcomes: tally(outcomes),
    health: await fetch(`${service.url}/health`, { signal: AbortSignal.timeout(HEALTH_TIMEOUT_MS) }).then(
      ({ status }) => status,
      () => "unanswered",
    ),
  };
  for (const client of clients) client.stop();
  await service.stop();
  return result;
}

export async function memory({ server, only, seconds }) {
  let prose = 0;
  for (const [name, load] of Object.entries(LOADS)) {
    if (prose && !name.includes(only)) continue;
    const { mb, outcomes, health } = await peakUnder(server, load, name.includes("languages"), 1000 * seconds);
    prose ||= mb;
    console.log(
      `peak under ${name}: ${whole(mb)} MiB (×${(mb / prose).toFixed(1)}; target 1,024); ${outcomes}; /health ${health}`,
    );
  }
}
