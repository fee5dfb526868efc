// Switzerland and Liechtenstein write "ss" for "ß".
import type { Context } from "../../recognize/context.js";
import type { Place, Reading, Rule } from "../../recognize/rule.js";
import type { Speaker } from "../language.js";

type Say = (value: never, context: Context) => string | undefined;

/** An address holds the caller's own words. */
const AS_WRITTEN: ReadonlySet<string> = new Set(["address", "electronic"]);

export function swissSpeaker(speaker: Speaker): Speaker {
  const respelled = { ...speaker };
  for (const [name, say] of Object.entries(speaker) as [string, Say][]) {
    if (AS_WRITTEN.has(name)) continue;
    const swiss: Say = (value: never, context: Context): string | undefined =>
      say(value, context)?.replaceAll("ß", "ss");
    Object.assign(respelled, { [name]: swiss });
  }
  return respelled;
}

export function swissRule(rule: Rule): Rule {
  return {
    ...rule,
    read(place: Place): Reading | undefined {
      const reading = rule.read(place);
      const isOwn = reading?.text.includes("ß") && !place.text.slice(place.at, reading.end).includes("ß");
      return reading && isOwn ? { ...reading, text: reading.text.replaceAll("ß", "ss") } : reading;
    },
  };
}
