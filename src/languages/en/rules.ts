// What only English writes.

import type { OwnRule } from "../../recognize/rule.js";
import { ABBREVIATION_RULES } from "./rules/abbreviations.js";
import { ADDRESS_RULES } from "./rules/addresses.js";
import { AMOUNT_RULES } from "./rules/amounts.js";
import { NAME_RULES } from "./rules/names.js";
import { SHORTHAND_RULES } from "./rules/shorthand.js";

export const RULES: readonly OwnRule[] = [
  ...SHORTHAND_RULES,
  ...ADDRESS_RULES,
  ...AMOUNT_RULES,
  ...NAME_RULES,
  ...ABBREVIATION_RULES,
];
