// Whether a sign between two numbers is an operator: "5-3=2" against the score "5-3".

import { textBefore } from "../../recognize/context.js";
import { matchAt } from "../../support/characters.js";

const LEADS_TO_EQUALS = /[-−+×x*·÷/:^²³√\d.,() ]{0,40}[=≈≠]/y;
const FOLLOWS_EQUALS = /[\d)xyz] ?[=≈≠][-−+×x*·÷/:^²³√\d.() ]{0,30}$/;

/** Whether only numbers and operators stand between `at` and an equals sign. */
export function isInEquation(text: string, at: number): boolean {
  return matchAt(LEADS_TO_EQUALS, text, at) !== null || FOLLOWS_EQUALS.test(textBefore(text, at));
}
