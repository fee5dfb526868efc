// Takes CLDR's rule-based number formats apart. See Unicode TR 35, Rule-Based Number Formatting.
// "100: << hundred[ >>]" -> two rules, of which the second has a quotient, a text and a remainder.

export type Part =
  | { kind: "text"; text: string }
  | { kind: "plural"; ordinal: boolean; forms: Map<string, string> }
  /** A substitution that writes digits: the rules have no words for this number. */
  | { kind: "digits" }
  /** `tripled` is ">>>", or a closing "<<". */
  | { kind: "quotient" | "remainder" | "same"; ruleSet?: string; tripled: boolean };

export interface NumberRule {
  base: bigint;
  divisor: bigint;
  parts: Part[];
}

export interface ParsedRuleSet {
  /** By rising base. */
  rules: NumberRule[];
  /** By descriptor: "-x", "x.x", "x,x", "0.x". */
  special: Map<string, Part[]>;
}

const DESCRIPTOR = /^(?<base>[\d,]+)(?:\/(?<radix>[\d,]+))?(?<lowered>>*)$/;
const OPTIONAL = /\[(?<present>[^\]|]*)(?:\|(?<absent>[^\]]*))?\]/;
const TOKEN = /(\$\(.*?\)\$|>>>|>[^>]*>|<[^<]*<<?|=[^=]*=)/;
const KINDS = { "<": "quotient", ">": "remainder", "=": "same" } as const;

function parseToken(token: string): Part {
  const mark = token[0];
  if (mark !== "<" && mark !== ">" && mark !== "=") {
    const forms = [...token.matchAll(/(?<category>\w+)\{(?<text>[^}]*)\}/g)];
    return {
      kind: "plural",
      ordinal: token.startsWith("$(ordinal"),
      forms: new Map(
        forms.map(({ groups }: RegExpExecArray): [string, string] => [groups?.category ?? "", groups?.text ?? ""]),
      ),
    };
  }
  const name = token.replaceAll(mark, "");
  if (name !== "" && !name.startsWith("%")) return { kind: "digits" };
  const tripled = token.length - name.length > 2;
  return { kind: KINDS[mark], ruleSet: name.slice(1) || undefined, tripled };
}

function parseParts(body: string): Part[] {
  return body
    .split(TOKEN)
    .flatMap((piece: string, index: number): Part[] =>
      index % 2 ? [parseToken(piece)] : piece ? [{ kind: "text", text: piece }] : [],
    );
}

export function parseRuleSet(source: string): ParsedRuleSet {
  const parsed: ParsedRuleSet = { rules: [], special: new Map() };
  for (const rule of source.split(";")) {
    const colon = rule.indexOf(":");
    const descriptor = rule.slice(0, colon);
    // An apostrophe protects the space after it.
    const body = rule.slice(colon + 1).replace(/^'/, "");
    const present = parseParts(body.replace(OPTIONAL, "$<present>"));
    const { base: written, radix: writtenRadix = "10", lowered = "" } = DESCRIPTOR.exec(descriptor)?.groups ?? {};
    if (written === undefined) {
      parsed.special.set(descriptor, present);
      continue;
    }
    const base = BigInt(written.replaceAll(",", ""));
    const radix = BigInt(writtenRadix.replaceAll(",", ""));
    let divisor = 1n;
    while (divisor * radix <= base) divisor *= radix;
    divisor /= radix ** BigInt(lowered.length);
    if (OPTIONAL.test(body) && base > 0n && base % divisor === 0n) {
      const absent = parseParts(body.replace(OPTIONAL, "$<absent>"));
      parsed.rules.push({ base, divisor, parts: absent }, { base: base + 1n, divisor, parts: present });
    } else parsed.rules.push({ base, divisor, parts: present });
  }
  return parsed;
}
