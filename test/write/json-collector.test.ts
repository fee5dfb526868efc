import { expect, it } from "vitest";
import { normalize, normalizeToJson } from "../../src/normalize.js";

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
