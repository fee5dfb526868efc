// The model-labelled cases in test/cases/. `npm run accuracy` scores a running service against the same files.
import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { faultOf, readCases } from "../scripts/accuracy/cases.js";
import { exactKey } from "../scripts/accuracy/compare.js";
import { NormalizeError, normalize } from "../src/index.js";

const folder = new URL("./cases/", import.meta.url);

function outcomeOf(request) {
  try {
    return { status: 200, body: normalize(request) };
  } catch (error) {
    if (!(error instanceof NormalizeError)) throw error;
    return { status: error.status, body: { code: error.code, detail: error.message } };
  }
}

describe.each(readdirSync(folder))("%s", (file) => {
  const cases = readCases(new URL(file, folder)).map((test) => [test.input.slice(0, 120), test]);
  it.each(cases)("%s", (_input, test) => {
    expect(faultOf(test, outcomeOf(test.request), exactKey)).toBeUndefined();
  });
});
