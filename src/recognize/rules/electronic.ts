// Internet addresses and file names.
import type { Parsed } from "../../classes/conventions.js";
import { type ElectronicValue, parseElectronic, toElectronic } from "../../classes/electronic.js";
import type { Match } from "../../classes/value.js";
import { isAt, matchAt } from "../../support/characters.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";
import { isSpelledInAddress } from "../spelling.js";

export function foundElectronic(place: Place, address: Parsed<ElectronicValue> | undefined): Match | undefined {
  if (!address) return undefined;
  const { form, parts } = address.value;
  const spelled = new Set(parts.filter((part) => isSpelledInAddress(place.language, part)));
  return place.found({ type: "electronic", electronic: { form, parts, spelled } }, address.end);
}

const GROUPED_BY_DOTS = /(?!192\.168\.)\d{1,3}(?:\.\d{3}){3}(?![:/]\d)/y;
const NETWORK_REACH = 5;

/** "https://example.com/a", "ann@example.com", "10.0.0.1", "notes.pdf", "@ann". */
export const electronicRule: Rule = {
  on: ["joined", "digit"],
  outline: /^\d+(?:[A-Za-z_@%+&'-]|\.\S)/,
  starts: () => "@/~",
  read(place: Place): Match | undefined {
    const { text, at, language, words } = place;
    const isAmount = language.cues.knows("network") && isAt(GROUPED_BY_DOTS, text, at);
    if (isAmount && !words.near("network", at, NETWORK_REACH)) return undefined;
    const address = parseElectronic(text, at, language.conventions);
    // The Italian "p.za" is no host in South Africa.
    return address && language.abbreviations.has(text.slice(at, address.end))
      ? undefined
      : foundElectronic(place, address);
  },
};

const BROKEN_SCHEME = /(?:https?|ftp) ?: \/\//y;

/** "http: //", where a space has got into a URL. */
export const brokenSchemeRule: Rule = {
  starts: () => ["http", "https", "ftp"],
  read(place: Place): Match | undefined {
    const written = matchAt(BROKEN_SCHEME, place.text, place.at)?.[0];
    if (!written) return undefined;
    return foundElectronic(place, { value: toElectronic(written, "url"), end: place.at + written.length });
  },
};
