import { PLAIN } from "../../speak/form.js";
import { neverInflected } from "../../speak/grammar/plural-rules.js";
import type { CreateMorphology } from "../../speak/morphology.js";
import { createNumeral } from "./numerals.js";

export const createMorphology: CreateMorphology = ({ tables }) => ({
  style: { longestNumber: 21 },
  numeral: createNumeral(tables.rows("numerals")),
  plural: neverInflected,
  formAt: () => PLAIN,
});
