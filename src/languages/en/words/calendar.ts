import { table } from "../../shared/tables.js";

export const MONTHS: readonly string[] =
  "January February March April May June July August September October November December".split(" ");

export const MONTH_NUMBERS: ReadonlyMap<string, number> = new Map([
  ...MONTHS.flatMap((name: string, index: number): [string, number][] => [
    [name.toLowerCase(), index + 1],
    [name.toLowerCase().slice(0, 3), index + 1],
  ]),
  ["sept", 9],
]);

export const WEEKDAYS: ReadonlyMap<string, string> = table({
  "monday|mon": "Monday",
  "tuesday|tue|tues": "Tuesday",
  "wednesday|wed|weds": "Wednesday",
  "thursday|thu|thur|thurs": "Thursday",
  "friday|fri": "Friday",
  "saturday|sat": "Saturday",
  "sunday|sun": "Sunday",
});

/** Zones that a time may be followed by. They are spelled, since many stand for several zones. */
export const TIME_ZONES: string =
  "UTC|GMT|[ECMP][SD]?T|A[SD]T|N[SD]T|AK[SD]T|HST|BST|IST|[CEW]ES?T|A[ECW][SD]?T|NZ[SD]T|JST|KST|SGT|HKT|SAST|MSK";
