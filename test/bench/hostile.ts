// Inputs within the default limits that cost far more than their size, and clients that send them.
import { request } from "node:http";
import { prose, repeated } from "./inputs.js";

export const MEGABYTE = 1_000_000;

export const withEntity = (unit: string, length: number, uses: number) =>
  `<!DOCTYPE speak [<!ENTITY e "${unit.repeat(length)}">]><speak>${"&e;".repeat(uses)}</speak>`;
export const inAudio = (bytes: number) => `<speak><audio src="a.wav">${repeated("1! ", bytes)}`;
export const manyEntries = (count: number) => [
  { entries: Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index.toString(36)} b`, "c"])) },
];
/** One written form of single-character units, each of which is a state of the matcher. */
export const longEntry = (bytes: number) => [{ entries: { [repeated("!?", bytes)]: "c" } }];
export const withAlias = (alias: string, uses: number, use = "a ") => ({
  text: use.repeat(uses),
  lexicons: [{ entries: { a: alias } }],
});

export const PROSE = { text: prose(2 ** 20 - 100) };

export const HOSTILE = {
  entities: { ssml: withEntity("1! ", 600, 550) },
  audio: { ssml: `${inAudio(MEGABYTE)}</audio></speak>` },
  "say-as": { ssml: `<speak><say-as interpret-as="characters">${repeated("a1!", MEGABYTE)}</say-as></speak>` },
  lexicon: { text: "One. Two.", lexicons: manyEntries(70_000) },
  "long entry": { text: "One. Two.", lexicons: longEntry(900_000) },
  aliases: withAlias(repeated("777 ", 2000), 600, "a. "),
  "4 KB of numbers": { text: repeated("777 ", 4000) },
};

/** The messages that carry a request over a stream. Without `end` the stream stays open. */
export function asMessages({ lexicons, ...input }, end = true) {
  const [[format, text]] = Object.entries(input);
  const messages = [{ type: "start", format, lexicons }, { type: "text", text }, { type: end ? "end" : "flush" }];
  return messages.map((message) => `${JSON.stringify(message)}\n`).join("");
}

/**
 * Posts a body. `outcome` is the status, or that of a stream's error message, once the answer is over. An `open` body
 * is never ended, and its outcome also comes with the answer to its flush. An answer is thrown away, or left `unread`.
 */
export function send(url: string, body: string | Buffer, { open = false, unread = false, agent = false } = {}) {
  const call = request(url, { method: "POST", agent, headers: { "content-type": "application/json" } });
  const outcome = new Promise((resolve) => {
    call.on("error", () => resolve("cut off"));
    call.on("response", (response) => {
      response.on("error", () => {});
      if (unread) return resolve(response.statusCode);
      let tail = "";
      const status = () => Number(/"type":"error".*"status":(\d+)/.exec(tail)?.[1] ?? response.statusCode);
      response.on("close", () => resolve(status()));
      response.on("data", (chunk) => {
        tail = (tail + chunk.subarray(-500)).slice(-500);
        if (open && tail.endsWith('"flushed"}\n')) resolve(status());
      });
    });
  });
  if (open) call.write(body);
  else call.end(body);
  return { outcome, stop: () => call.destroy() };
}

export function tally(outcomes) {
  const count = (outcome) => outcomes.filter((other) => other === outcome).length;
  return [...new Set(outcomes)].map((outcome) => `${count(outcome)} × ${outcome}`).join(", ");
}
