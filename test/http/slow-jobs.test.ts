import { expect, it, onTestFinished, vi } from "vitest";
import { Lexicon } from "../../src/lexicon/lexicon.js";
import { eventually, post, startApp, startLexiconServer, untilAtRest } from "./support.js";

const lexicons = await startLexiconServer();
const { api, raw, service } = await startApp({
  WORKER_THREADS: "1",
  LEXICON_ORIGINS: lexicons.origin,
  LEXICON_TIMEOUT_MS: "50000",
  REQUEST_TIMEOUT_MS: "50000",
});

const plsOf = (graphemes) =>
  `<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" alphabet="ipa" xml:lang="en">
  ${graphemes.map((grapheme) => `<lexeme><grapheme>${grapheme}</grapheme><alias>soon</alias></lexeme>`).join("")}</lexicon>`;
const naming = (...names) => ({
  ssml: `<speak>${names.map((name) => `<lexicon uri="${lexicons.origin}/${name}"/>`).join("")}brb</speak>`,
});
const batch = async (items) => (await api.post("/normalize/batch").send(items).expect(200)).body.items;
const answerLexicons = () => {
  for (const response of lexicons.waiting.splice(0)) response.end(plsOf(["brb"]));
};
/** Too large for any thread but the one worker. */
const PADDING = { ssml: " ".repeat(300_000) };

it("answers a tiny batch with no thread", async () => {
  expect(await batch([{ text: "2" }])).toMatchObject([{ text: "two" }]);
  expect(service.pool.threads).toBe(0);
});

it("asks for all the lexicons of a batch at once, and lets other jobs pass while it waits", async () => {
  const slow = batch([naming("a", "b", "c"), { text: "2" }, naming("d"), PADDING]);
  await eventually(() => lexicons.waiting.length).toBe(4);
  expect(await batch([{ text: "3" }, PADDING])).toMatchObject([{ text: "three" }, { text: "" }]);
  expect(service.pool.threads).toBe(1);
  answerLexicons();
  expect((await slow).map(({ text }) => text)).toEqual(["soon", "two", "soon", ""]);
});

it("parses a large loaded lexicon off the main thread, however small the request", async () => {
  const added = vi.spyOn(Lexicon.prototype, "add");
  onTestFinished(() => added.mockRestore());
  const answer = api.post("/normalize").send(naming("large")).then();
  // Each thread loads its own copy.
  for (const _thread of ["main", "worker"]) {
    await eventually(() => lexicons.waiting.length).toBe(1);
    lexicons.waiting.pop().end(plsOf(["brb", ...Array(1000).fill("other")]));
  }
  expect((await answer).body.text).toBe("soon");
  expect(added).not.toHaveBeenCalled();
});

it("lets go of an abandoned job that waits for a lexicon", async () => {
  const client = raw(post("/normalize/batch", JSON.stringify([naming("never"), PADDING])));
  await eventually(() => service.pool.waiting).toBe(1);
  client.socket.destroy();
  await eventually(() => service.pool.waiting).toBe(0);
  await untilAtRest(service);
});
