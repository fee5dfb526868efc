// The three forms of a date in an HTTP header (RFC 9110, 5.6.7). `Date.parse` would also take "2099" or "-1".

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const TIME = String.raw`(?<hour>[01]\d|2[0-3]):(?<minute>[0-5]\d):(?<second>[0-5]\d|60)`;
const FORMS = [
  String.raw`[a-z]{3}, (?<day>\d\d) (?<month>[a-z]{3}) (?<year>\d{4}) ${TIME} gmt`,
  String.raw`[a-z]{6,9}, (?<day>\d\d)-(?<month>[a-z]{3})-(?<year>\d\d) ${TIME} gmt`,
  String.raw`[a-z]{3} (?<month>[a-z]{3}) (?<day>[ \d]\d) ${TIME} (?<year>\d{4})`,
].map((form: string): RegExp => new RegExp(`^${form}$`));
/** A year of two digits lies at most this far in the future. */
const YEARS_AHEAD = 50;

function fullYear(written: string, now: number): number {
  if (written.length > 2) return Number(written);
  const latest = new Date(now).getUTCFullYear() + YEARS_AHEAD;
  return latest - ((latest - Number(written)) % 100);
}

/** Milliseconds since the epoch, or `undefined` for a header that is missing or no date. */
export function parseHttpDate(header: string | null, now: number): number | undefined {
  const written = header?.toLowerCase() ?? "";
  const fields = FORMS.find((form: RegExp): boolean => form.test(written))?.exec(written)?.groups;
  if (!fields) return undefined;
  const { year = "", month = "", day, hour, minute, second } = fields;
  const midnight = new Date(Date.UTC(fullYear(year, now), MONTHS.indexOf(month), Number(day)));
  // An unknown month, or a day that the month lacks, has rolled over into another.
  if (MONTHS[midnight.getUTCMonth()] !== month) return undefined;
  return midnight.setUTCHours(Number(hour), Number(minute), Number(second));
}
