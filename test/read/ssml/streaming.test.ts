import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { NormalizeError } from "../../../src/api/errors.js";
import { createStream } from "../../../src/index.js";
import type { ReadEvent } from "../../../src/read/events.js";
import { cut, documents, scraps } from "./documents.js";
import { only, open, read, refusal, sketch } from "./support.js";

const RUNS = { seed: 11, numRuns: Number(process.env.PROPERTY_RUNS ?? 400) };
const lengths = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 4 });

/** Text events may be split anywhere, so they are compared unit by unit. */
function inUnits(event: ReadEvent): unknown[] {
  if (event.type === "word") return [{ ...event, parts: event.parts.flatMap(inUnits) }];
  if ("pieces" in event) return [{ ...event, pieces: event.pieces.flatMap(inUnits) }];
  if (event.type !== "text" || event.text.length !== event.end - event.start) return [event];
  return event.text.split("").map((text, index) => [text, event.start + index, event.scope]);
}

function outcome(input: string | string[], strict: boolean) {
  const error = refusal(input, { strict });
  return error ? [error.status, error.message, error.position] : read(input, { strict }).flatMap(inUnits);
}

describe("any chunking gives the same events", () => {
  it.each([
    ["documents", documents],
    ["scraps of markup", scraps],
  ])("for %s", (_name, inputs) => {
    fc.assert(
      fc.property(inputs, lengths, fc.boolean(), (input, sizes, strict) => {
        expect(outcome(cut(input, sizes), strict)).toEqual(outcome(input, strict));
      }),
      RUNS,
    );
  });
});

it("never points before heldFrom", () => {
  fc.assert(
    fc.property(fc.oneof(documents, scraps), lengths, (input, sizes) => {
      const { reader, events } = open();
      for (const chunk of [...cut(input, sizes), undefined]) {
        const { heldFrom } = reader;
        try {
          if (chunk === undefined) reader.end();
          else reader.write(chunk);
        } catch (error) {
          if (!(error instanceof NormalizeError)) throw error;
          expect(error.position).toBeGreaterThanOrEqual(heldFrom);
          return;
        }
        for (const event of events.splice(0)) {
          if (!("start" in event)) continue;
          expect("tag" in event ? event.tag.start : event.start).toBeGreaterThanOrEqual(heldFrom);
          expect(event.end).toBeGreaterThanOrEqual(event.start);
        }
      }
    }),
    RUNS,
  );
});

it("sends text before the next tag comes", () => {
  const { reader, events } = open();
  reader.write("<speak><p>It opened in 1995. The");
  expect(sketch(events)).toBe("¶ It opened in 1995. The");
  reader.write(" <![CDATA[next");
  expect(sketch(events)).toBe("¶ It opened in 1995. The next");
});

it("does not close an element at an end tag that it refuses", () => {
  const { reader, events } = open();
  expect(() => reader.write('<sub alias="a">b</s>')).toThrow('Found "</s>"');
  expect(events).toEqual([]);
});

it("lists the findings of a strict stream that stops inside an entity", async () => {
  const stream = createStream("ssml", { strict: true });
  await expect(stream.write('<!DOCTYPE s [<!ENTITY e "One. <p>Two.</p> Three.">]>&e;')).rejects.toMatchObject({
    code: "strict-violation",
    warnings: expect.arrayContaining([expect.objectContaining({ code: "invalid-structure" })]),
  });
});

it("holds nothing back in an endless document", () => {
  const { reader, events } = open({ limits: { maxHeldLength: 200 } });
  let input = "<speak><voice name='v'>";
  reader.write(input);
  for (let index = 0; index < 500; index++) {
    const chunk = `<s xml:id="s${index}">a<mark name="m${index}"/></s><mstts:silence type="Leading" value="1s"/>`;
    reader.write(chunk);
    input += chunk;
  }
  expect(reader.heldFrom).toBe(input.length);
  expect(only("text", events).at(-1)?.scope.style?.vendor).toHaveLength(1);
});

it.each(["<!-- ", "<sub alias='a'>", "<audio>", "<metadata>", "<math>", "<speak startmark='a'>", "<a b='"])(
  "refuses to wait without end after %s",
  (opener) => {
    const error = refusal(["<p>", opener, ...Array(20).fill("0123456789")], { limits: { maxHeldLength: 100 } });
    expect(error).toMatchObject({ status: 413, position: 3 });
  },
);
