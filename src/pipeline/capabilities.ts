import { ENGINES } from "../api/options.js";
import { FULL_LANGUAGES } from "../languages/registry.js";
import { baseCapabilities, CLDR_LANGUAGES } from "../locale/locales.js";
import { isSupported } from "../locale/supported.js";
import { SAY_AS_TYPES } from "../recognize/say-as/table.js";
import type { SayAsType } from "../recognize/say-as/types.js";

export interface Capabilities {
  languages: { tag: string; level: "full" | "base"; regions?: string[]; classes: string[] }[];
  /** SAPI's context ids have `sapi:` before them. */
  sayAs: { value: string; formats?: string[] }[];
  /** The values of `engine`. */
  engines: string[];
}

const ALL_CLASSES: readonly string[] =
  "cardinal ordinal decimal digits percent date money measure fraction time duration telephone letters address electronic boolean abbreviation symbol".split(
    " ",
  );

/** What can be read, from the tables that do the reading. */
export function capabilities(): Capabilities {
  return {
    languages: CLDR_LANGUAGES.filter(isSupported).map((tag: string): Capabilities["languages"][number] => {
      const regions = FULL_LANGUAGES.get(tag);
      return regions
        ? { tag, level: "full", regions: [...regions], classes: [...ALL_CLASSES] }
        : { tag, level: "base", classes: [...baseCapabilities(tag)] };
    }),
    sayAs: [...SAY_AS_TYPES].map(([value, { formats }]: [string, SayAsType]): Capabilities["sayAs"][number] =>
      formats ? { value, formats: [...formats] } : { value },
    ),
    engines: [...ENGINES],
  };
}
