// Where a full language has a rule and its word lists, a base language can only guess. These rules say when it does.

import type { OwnRule } from "../../recognize/rule.js";
import { abbreviationWarning, romanWarning } from "./rules/left-as-written.js";
import { unsureNumberRule } from "./rules/unsure-numbers.js";

export const RULES: readonly OwnRule[] = [unsureNumberRule, romanWarning, abbreviationWarning];
