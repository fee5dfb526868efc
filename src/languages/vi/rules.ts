// What only Vietnamese writes.
import type { OwnRule } from "../../recognize/rule.js";
import { AMOUNT_RULES } from "./rules/amounts.js";
import { DATE_RULES } from "./rules/dates.js";
import { TIME_RULES } from "./rules/times.js";

export const RULES: readonly OwnRule[] = [...DATE_RULES, ...TIME_RULES, ...AMOUNT_RULES];
