import { expect, it } from "vitest";
import { createTransform, normalize } from "../src/index.js";

async function chunksOf(pieces, ...args) {
  const chunks = [];
  for await (const chunk of ReadableStream.from(pieces).pipeThrough(createTransform(...args))) chunks.push(chunk);
  return chunks;
}

it("gives the text of the whole input, and shows each message", async () => {
  const markdown = "# Bill\n\nIt costs **$6.75**. Thanks 😀";
  const tokens = [];
  const onMessage = (message) => tokens.push(...(message.tokens ?? []));
  const chunks = await chunksOf(markdown.split(""), "markdown", {}, { onMessage });
  const answer = normalize({ markdown });
  expect(chunks).toHaveLength(3);
  expect(chunks.join("")).toBe(answer.text);
  expect(tokens).toEqual(answer.tokens);
});

it("gives a sentence before the input ends", async () => {
  const { readable, writable } = createTransform("text");
  void writable.getWriter().write("Pay $5. And");
  expect((await readable.getReader().read()).value).toBe("Pay five dollars.");
});

it.each([
  ["polly", "<s>One</s><s>2</s>", ["<speak>One</speak>", "<speak>two</speak>"]],
  ["polly", '<s>One</s><mark name="m"/>', ["<speak>One</speak>", '<speak><mark name="m"/></speak>']],
  ["kokoro", '<s>One</s><s>2<break time="1s"/>3</s>', ["One", ". two, [pause:1s] three"]],
  ["plain", "<s>One<break/></s><s>2</s>", ["One,", " two"]],
  ["piper", "Done. API calls", ["Done.", "\neigh P I calls"]],
])("gives the speech for %s", async (engine, ssml, chunks) => {
  expect(await chunksOf([ssml], "ssml", { engine })).toEqual(chunks);
});

it("fails with the cause", async () => {
  await expect(chunksOf(["<s>Hi</p>"], "ssml")).rejects.toMatchObject({ code: "malformed-xml" });
  await expect(chunksOf([new Uint8Array(1)], "text")).rejects.toThrow(/takes strings/);
  expect(() => createTransform("text", { lang: "?" })).toThrow(/lang/);
});
