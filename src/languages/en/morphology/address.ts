// "320 W Mt Willson Ct" -> three twenty West Mount Willson Court
import type { AddressPart, AddressValue } from "../../../classes/address.js";
import type { Context } from "../../../sentence/context.js";
import { SpokenText } from "../../../sentence/joining.js";
import { sayCode } from "../../../speak/spelling.js";
import type { Voice } from "../../../speak/voice.js";

const ORDINAL = /^\d+(?:st|nd|rd|th)$/i;
const ZIP_CODE = /^\d{5}$/;
const AUSTRALIAN_POSTCODE = /^\d{4}$/;
const BRITISH_OUTWARD = /^[A-Z]{1,2}\d[A-Z\d]?$/;
const BRITISH_INWARD = /^\d[A-Z]{2}$/;
const CANADIAN_HALF = /^(?:[A-Z]\d[A-Z]|\d[A-Z]\d|(?:[A-Z]\d){3})$/;
const DIGITS_OR_OTHER = /\d+|\D+/g;
/** No word is shorter, and no abbreviation of a suffix that could be a name is longer. */
const SHORT_WORD = 3;
const NOTHING: AddressPart = { kind: "mark", text: "", spaced: false };

/** A part with its neighbours; the dots of abbreviations do not count as such. */
interface Place {
  part: AddressPart;
  previous: AddressPart;
  next: AddressPart;
  /** The nearest parts that are no commas. */
  before: AddressPart;
  after: AddressPart;
}

function placesOf(parts: readonly AddressPart[]): Place[] {
  return parts.map((part, index) => {
    const [previous = NOTHING, next = NOTHING] = [parts[index - 1], parts[index + 1]];
    const before = previous.text === "," ? (parts[index - 2] ?? NOTHING) : previous;
    const after = next.text === "," ? (parts[index + 2] ?? NOTHING) : next;
    return { part, previous, next, before, after };
  });
}

class StreetAddress {
  constructor(
    private readonly format: AddressValue["format"],
    private readonly voice: Voice,
    private readonly context: Context,
  ) {}

  say(parts: readonly AddressPart[]): string {
    const spoken = new SpokenText(true);
    for (const place of placesOf(this.tidy(parts))) {
      if (place.part.spaced) spoken.space();
      spoken.add("address", this.sayPart(place));
    }
    return spoken.text;
  }

  private meaning(row: string, written: string): string | undefined {
    return this.voice.addresses.meanings(row).get(written);
  }

  private isListed(row: string, { text }: AddressPart): boolean {
    return this.voice.addresses.list(row).some((word) => word.toLowerCase() === text.toLowerCase());
  }

  private spell(code: string): string {
    return sayCode(this.voice, [code], this.context);
  }

  private isShortened({ kind, text }: AddressPart): boolean {
    const lower = text.toLowerCase();
    return (
      kind === "word" && (text.length < SHORT_WORD || !!(this.meaning("suffix", lower) ?? this.meaning("unit", lower)))
    );
  }

  /** Takes out the dots of abbreviations, and makes one part of "1/2", "c/o" and "N.W." */
  private tidy(parts: readonly AddressPart[]): AddressPart[] {
    const tidy: AddressPart[] = [];
    for (let index = 0; index < parts.length; index++) {
      const [part = NOTHING, mark = NOTHING, third = NOTHING] = parts.slice(index, index + 3);
      const joined = { ...part, text: mark.spaced || third.spaced ? "" : part.text + mark.text + third.text };
      const last = tidy.at(-1) ?? NOTHING;
      const isFraction = last.kind === "number" && part.spaced && this.meaning("house-fraction", joined.text);
      if (isFraction || this.isListed("one-part", joined)) {
        tidy.push({ ...joined, kind: isFraction ? "mark" : part.kind, text: joined.text.replace(".", "") });
        index += 2;
      } else if (part.text !== "." || index === parts.length - 1 || !this.isShortened(last)) tidy.push(part);
    }
    return tidy;
  }

  private sayPart(place: Place): string {
    const { kind, text } = place.part;
    const isPostal = this.format === "postal" && (kind !== "word" || text.length <= SHORT_WORD);
    if (kind === "mark") return this.meaning("house-fraction", text) ?? this.sayMark(place);
    if (isPostal) return this.spell(text);
    if (kind === "number") return this.sayNumber(place);
    if (kind === "code") return this.sayMixed(place);
    return this.stateName(place) ?? this.streetWord(place) ?? this.context.read(text);
  }

  private stateName(place: Place): string | undefined {
    const { part, previous, before, next, after } = place;
    const code = part.text.toUpperCase();
    if (this.meaning("spelled-after", before.text.toLowerCase()) === code) return this.spell(code);
    // Before a ZIP code "Ct" is still a court.
    const isSuffix = part.text !== code && this.isListed("rather-suffix", part);
    if (this.format === "us-state" || (ZIP_CODE.test(after.text) && !isSuffix))
      return this.meaning("own-us-state", code);
    if (code === part.text) return this.stateInCapitals(place);
    return previous.text === "," && next.kind !== "word"
      ? this.meaning("own-dotted-state", `${part.text}.`)
      : undefined;
  }

  private stateInCapitals({ part: { text: code }, previous, before, next, after }: Place): string | undefined {
    const [american, canadian] = [this.meaning("own-us-state", code), this.meaning("own-province", code)];
    if (CANADIAN_HALF.test(after.text)) return canadian;
    const australian = this.meaning("own-australian-state", code);
    const isAustralian = this.voice.locale.region === "AU" || code.length === SHORT_WORD;
    if (AUSTRALIAN_POSTCODE.test(after.text) && (isAustralian || !american)) return australian;
    const isQuarter = this.meaning("own-direction", code) && this.isListed("suffix", before);
    if (previous.text !== "," || next.kind !== "mark" || isQuarter) return undefined;
    return (isAustralian ? australian : undefined) ?? american ?? canadian;
  }

  /** In "12 E St", "Avenue N" and "Apt E" the letter is the name. */
  private isLetterName({ part, previous, next }: Place): boolean {
    const namesStreet = previous.kind !== "word" && this.isListed("lettered-street", next);
    return part.text.length === 1 && (this.isListed("unit", previous) || previous.text === "#" || namesStreet);
  }

  private streetWord(place: Place): string | undefined {
    const { part, previous, next } = place;
    const lower = part.text.toLowerCase();
    const direction = this.meaning("own-direction", part.text.toUpperCase());
    if (direction && !this.isLetterName(place)) return direction;
    const startsName =
      next.kind === "word" && !this.isListed("unit", next) && !this.meaning("own-direction", next.text);
    const followsName =
      (previous.kind === "word" && !this.meaning("own-direction", previous.text)) || ORDINAL.test(previous.text);
    const isSuffix = followsName && this.isListed("suffix-after-name", part) && !this.isListed("opens-name", previous);
    const prefix = startsName && !isSuffix && next.text.length > 1 ? this.meaning("name-prefix", lower) : undefined;
    if (prefix) return prefix;
    if (this.isListed("spelled", part)) return this.spell(lower);
    const unit =
      next.kind === "word" && this.isListed("only-before-number", part) ? undefined : this.meaning("unit", lower);
    // "Via Roma" and "Arc St" start with a word that is only elsewhere a suffix.
    return (
      unit ?? (followsName || !startsName || lower.length > SHORT_WORD ? this.meaning("suffix", lower) : undefined)
    );
  }

  private sayNumber({ part: { text }, previous, before, next }: Place): string {
    const endsZip = previous.text === "-" && next.kind === "mark";
    const isPostal = text.length === 4 && (endsZip || this.meaning("own-australian-state", before.text));
    return isPostal ? this.voice.numerals.digits(text) : this.voice.numerals.named(text, "label");
  }

  private sayMixed({ part: { text }, previous, next }: Place): string {
    if (ORDINAL.test(text)) return this.context.read(text);
    const isBritish = BRITISH_OUTWARD.test(text) ? BRITISH_INWARD.test(next.text) : BRITISH_OUTWARD.test(previous.text);
    if (isBritish || CANADIAN_HALF.test(text)) return this.spell(text);
    const sayRun = (run: string): string =>
      /\d/.test(run) ? this.voice.numerals.named(run, "label") : run.length < SHORT_WORD ? this.spell(run) : run;
    return (text.match(DIGITS_OR_OTHER) ?? []).map(sayRun).join(" ");
  }

  private sayMark({ part, previous, next }: Place): string {
    const slots = {
      mark: part.text,
      "after-unit": this.isListed("unit", previous),
      "after-zip": ZIP_CODE.test(previous.text),
      "after-word": previous.kind === "word",
      "before-number": next.kind === "number",
    };
    return this.voice.addresses.find("address-mark", slots, this.context) ?? this.context.read(part.text);
  }
}

export function sayStreetAddress({ parts, format }: AddressValue, voice: Voice, context: Context): string {
  return new StreetAddress(format, voice, context).say(parts);
}
