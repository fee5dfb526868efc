// Every `interpret-as` value and SAPI context id, mapped onto the classes.
import { copyWith } from "../../support/copy.js";
import * as calendar from "./calendar.js";
import * as numbers from "./numbers.js";
import * as strings from "./strings.js";
import type { Hints, SayAsType, ValueReader } from "./types.js";

/** A value that is another with its format built in, such as `date:mdy`. */
function withFormat(type: SayAsType, format: string): SayAsType {
  return { readers: (hints: Hints): ValueReader[] => type.readers(copyWith(hints, { format })) };
}

/** IBM's `number`, whose format is the class. */
const NUMBER_FORMATS: ReadonlyMap<string, SayAsType> = new Map([
  ["cardinal", numbers.cardinal],
  ["ordinal", numbers.ordinal],
  ["digits", numbers.digits],
  ["telephone", strings.telephone],
]);

const number: SayAsType = {
  kinds: numbers.cardinal.kinds,
  formats: [...NUMBER_FORMATS.keys()],
  readers(hints: Hints): ValueReader[] {
    const type = NUMBER_FORMATS.get(hints.format?.trim().toLowerCase() ?? "");
    return type ? type.readers(copyWith(hints, { format: undefined })) : numbers.cardinal.readers(hints);
  },
};

const DATE_FORMATS = ["mdy", "dmy", "ymd", "ym", "my", "dm", "md"];
const url = strings.electronic("url");
const email = strings.electronic("email");

const NAMES: readonly (readonly [names: string, type: SayAsType])[] = [
  ["cardinal number:cardinal sapi:number_cardinal sapi:number_decimal", numbers.cardinal],
  ["number", number],
  ["vxml:number", numbers.voiceXmlNumber],
  ["ordinal number:ordinal sapi:number_ordinal", numbers.ordinal],
  ["digits number_digit number:digits vxml:digits sapi:number_digit", numbers.digits],
  ["fraction sapi:number_fraction", numbers.fraction],
  ["math", numbers.math],
  ["measure unit", numbers.measure],
  ["currency sapi:currency", numbers.currency],
  ["vxml:currency", numbers.voiceXmlCurrency],
  ["date sapi:date", calendar.date],
  ["vxml:date", calendar.voiceXmlDate],
  ...DATE_FORMATS.map((format: string): [string, SayAsType] => [
    `date:${format} sapi:date_${format}`,
    withFormat(calendar.date, format),
  ]),
  ["date:y sapi:date_year", withFormat(calendar.date, "y")],
  ["date:m", withFormat(calendar.date, "m")],
  ["date:d", withFormat(calendar.date, "d")],
  ["time sapi:time", calendar.time],
  ["time:hms12", withFormat(calendar.time, "hms12")],
  ["time:hms24", withFormat(calendar.time, "hms24")],
  ["vxml:time", calendar.voiceXmlTime],
  ["duration", calendar.duration],
  ["telephone vxml:phone sapi:phone_number", strings.telephone],
  ["characters spell-out spell spellout verbatim letters acronym", strings.characters],
  ["alphanumeric", strings.alphanumeric],
  ["address sapi:address", strings.address],
  ["sapi:address_postal", withFormat(strings.address, "postal")],
  ["vxml:boolean", strings.boolean],
  ["url net:uri sapi:web_url", url],
  ["email net:email sapi:e-mail_address sapi:e-mail", email],
  ["name interjection sapi:name", strings.asWritten],
  ["expletive bleep", strings.expletive],
];

/** Keys are in lower case. SAPI's context ids have `sapi:` before them. */
export const SAY_AS_TYPES: ReadonlyMap<string, SayAsType> = new Map(
  NAMES.flatMap(([names, type]: readonly [names: string, type: SayAsType]): [string, SayAsType][] =>
    names.split(" ").map((name: string): [string, SayAsType] => [name, type]),
  ),
);
