import { expect, it } from "vitest";
import { normalize, normalizeToJson } from "../../src/pipeline/normalize.js";
import { encodeAnswer } from "../../src/write/json.js";
import { randomFrom, request } from "../fuzz/inputs.js";
import { outcomeOf } from "../fuzz/promises.js";

it("encodes any answer as JSON.stringify does", async () => {
  const long = [{ text: 'a "b" é \\ '.repeat(9000) }, { ssml: `<sub alias="${"x ".repeat(30_000)}">y</sub> z` }];
  for (const generated of [...long, ...Array.from({ length: 1500 }, (_, seed) => request(randomFrom(seed)))]) {
    const answer = await outcomeOf(() => normalize(generated));
    if (!answer.refused) expect(encodeAnswer(answer).equals(Buffer.from(JSON.stringify(answer)))).toBe(true);
  }
});

it.each([
  [{ text: "" }],
  [{ text: "Café costs €5 👍." }],
  [{ text: "a b c d. ".repeat(200) }],
  [
    {
      ssml: `<speak version="1.1">${'<audio src="a.wav">R & D. <mark name="m"/><emphasis>5 km</emphasis>.</audio>'.repeat(700)}</speak>`,
    },
  ],
  [{ text: "5 km", render: "ssml" }],
])("gives the bytes that the whole answer would (%#)", async (request) => {
  const { json } = await normalizeToJson(request, {});
  expect(Buffer.from(json).toString()).toBe(JSON.stringify(normalize(request)));
});

it("refuses under strict", async () => {
  await expect(normalizeToJson({ ssml: "a & b", strict: true }, {})).rejects.toMatchObject({ status: 422 });
});
