import { describe, expect, it } from "vitest";
import { normalize } from "../../src/index.js";
import { reads, sayAs } from "../support/readings.js";
import { PROFILES } from "./profile.js";

const WRITTEN = ["2024-03-05T14:30:00Z", "UTC+5:30", "v2.10.1", "4e-7", "10^-3"];

describe("a timestamp, an offset, a version and exponents are read whole", () => {
  for (const [lang, { whole }] of PROFILES)
    reads(
      "text",
      lang,
      WRITTEN.map((written, index) => [written, whole[index]]),
    );
});

const VALUES = {
  time: ["14:30", "9:05 pm", "14:30:15", "9:00-17:00"],
  date: ["2024-03-05", "2024-03-05T14:30:00Z"],
  currency: ["$21.50", "21 €", "1 £", "$5-10"],
  unit: ["21 km", "4-6 kg", "60 km/h", "-5 °C", "½ l"],
  fraction: ["3/4", "2 1/2"],
  cardinal: ["21", "-7", "4-6"],
  telephone: ["+44 20 7946 0958"],
  duration: ["1h 30m"],
  email: ["ann@example.com"],
};

describe.each(PROFILES)("in %s, say-as reads as unmarked text does", (lang, { military }) => {
  const rows = Object.entries(VALUES).flatMap(([type, values]) => values.map((value) => [type, value]));
  it.each(rows)("%s %s", (type, value) => {
    const marked = normalize({ ssml: sayAs(type, value), lang });
    expect(marked.text).not.toMatch(/\d/);
    expect(marked.warnings).toEqual([]);
    expect(marked.text).toBe(normalize({ text: value, lang }).text);
  });

  const [written, spoken] = military;
  const forms = [written, sayAs("time", written), written.replace(/\d+/, (digits) => sayAs("time", digits))];
  reads(
    "ssml",
    lang,
    forms.map((form) => [form, spoken]),
  );
});
