import type { Habits } from "../../recognize/habits.js";

/** Five capitals and digits that change places three times, or a run of digits with letters before or after it. */
export const MIXED_CODE: RegExp =
  /(?=[A-Z\d]{5})(?!\d+X\d+\b)(?:[A-Z]{0,8}\d{1,12}[A-Z]{1,8}\d[A-Z\d]{0,30}|[A-Z]{1,8}-?\d{5,20}[A-Z]{0,4}|\d{7,20}-?[A-Z]{1,4})/y;
/** Three groups and more, however short. */
export const DIGIT_GROUPS: RegExp = /\d{1,12}(?:-\d{1,12}){2,8}/y;

/** What Spanish, Portuguese, Italian and French write alike. */
export const ROMANCE_HABITS: Partial<Habits> = {
  guessesRatios: false,
  commaTimes: true,
  primes: "time",
  romanAttributes: true,
  longestUnsaid: 2,
  codeShapes: [MIXED_CODE, DIGIT_GROUPS],
  postalShape: /\d{5}(?!\d)/y,
};
