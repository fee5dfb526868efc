// "9:05pm" -> "nine oh five P M"; "2:15" -> "dos y cuarto". The idioms are the templates of calendar.tsv.

import type { DurationValue } from "../classes/duration.js";
import type { TimeValue } from "../classes/time.js";
import { HOURS_IN_HALF_DAY } from "../classes/time.js";
import type { Context } from "../sentence/context.js";
import { type Form, PLAIN } from "./form.js";
import { sayDuration } from "./measure.js";
import { sayNumber } from "./number.js";
import type { Voice } from "./voice.js";
import type { Slots } from "./wording/conditions.js";

/** The time with the word for "o'clock" after it, where that is said elsewhere or not at all: "7:21 बजे". */
function sayTaking({ calendar }: Voice, slots: Slots, context: Context, form: Form): string | undefined {
  if (!calendar.has("time-taking")) return undefined;
  const next = context.words.after(context.end);
  if (!next.exists) return undefined;
  const words = calendar.find("time-taking", { ...slots, noun: next.lower }, context.at(context.start, next.end), form);
  return words && context.take(next.end) ? words : undefined;
}

export function sayTime(voice: Voice, time: TimeValue, context: Context): string {
  const { hour, minute = 0, second, period, clock, military, elided } = time;
  const counted = (parts: DurationValue["parts"], form: Form = PLAIN): string =>
    sayDuration(voice, { parts }, context, form);
  const hours = { amount: { integer: String(hour) }, unit: "hour" } as const;
  const minutes = { amount: { integer: String(minute) }, unit: "minute" } as const;
  const seconds = { amount: second ?? { integer: "0" }, unit: "second" } as const;
  const slots = {
    hour,
    hour24: period ? (hour % HOURS_IN_HALF_DAY) + (period === "pm" ? HOURS_IN_HALF_DAY : 0) : hour,
    minute,
    "minute-digits": () => voice.numerals.digits(String(minute).padStart(2, "0")),
    "minute-written": time.minute !== undefined,
    second: second?.integer,
    period,
    dial: clock,
    military,
    elided,
    seconds: () => sayNumber(voice, seconds.amount, PLAIN, context),
    "counted-hours": (form: Form) => counted([hours], form),
    "counted-minutes": (form: Form) => counted([minutes], form),
    "counted-seconds": (form: Form) => counted([seconds], form),
    "decimal-seconds": second?.decimals !== undefined,
    duration: () => counted([hours, minutes, seconds]),
  };
  const form = voice.formAt({ type: "time", time }, context);
  return sayTaking(voice, slots, context, form) ?? voice.calendar.say("time", slots, context, form);
}
