import { expect, it } from "vitest";
import { FULL_LANGUAGES, languageFor } from "../../src/languages/registry.js";
import { tidy } from "../../src/recognize/fold.js";
import { Scanner } from "../../src/recognize/scanner.js";
import { randomFrom } from "../fuzz/inputs.js";

const SENTENCES = 250;
const DIGITS = ["1", "2", "08", "12", "30", "112", "0800", "1984", "2024", "45821", "5551234"];
const LINKS = [..."   ..,,::--//'\"+#(", "", "", "", ". ", ", ", " - ", " : "];
const LETTERS = ["a", "e", "h", "m", "s", "x", "A", "Q", "T", "km", "pm", "th", "May", "UTC", "PIN", "€", "%", "½"];

function sentence(random, cues: string[]) {
  const piece = () => random.pick(random.pick([DIGITS, DIGITS, DIGITS, LETTERS, cues]));
  return tidy(random.repeat(8, () => piece() + random.pick(LINKS)));
}

const read = (text, language) => new Scanner(text, language, {}).readAll(0, text.length);

it.each([...FULL_LANGUAGES.keys(), "fi", "hu", "uk"])("outlines and cues rule out no reading in %s", (tag) => {
  const language = languageFor(tag);
  const unnarrowed = {
    ...language,
    rules: language.rules
      .filter(({ cues }) => cues?.some((cue) => language.cues.knows(cue)) ?? true)
      .map((rule) => ({ ...rule, outline: undefined, cues: undefined })),
  };
  const listed = language.rules.flatMap((rule) => rule.cues ?? []).flatMap((cue) => language.cues.list(cue));
  const random = randomFrom(7);
  const texts = Array.from({ length: SENTENCES }, () => sentence(random, [...LETTERS, ...listed]));
  const differing = texts.filter((text) => read(text, language) !== read(text, unnarrowed));
  expect(differing.map((text) => `${text}: ${read(text, unnarrowed)}`)).toEqual([]);
});
