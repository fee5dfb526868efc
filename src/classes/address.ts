// "12 W 3rd St." -> the number 12, the word W, the code 3rd, the word St, and the mark "."

/** What a part means ("St", "CO") depends on its neighbours and is the language's to say. */
export interface AddressPart {
  /** `word`: letters. `number`: digits. `code`: both, as in "3rd", "4B", "A2C". `mark`: any other character. */
  kind: "word" | "number" | "code" | "mark";
  text: string;
  /** Whether a space stands before it. */
  spaced: boolean;
}

export interface AddressValue {
  parts: AddressPart[];
  /** `us-state`: read a state's two letters as its name anywhere. `postal`: the whole of it is a postal code. */
  format?: "us-state" | "postal";
}

const PART = /(?<space> ?)(?:(?<run>[\p{L}\p{M}\d]+(?:['’]\p{L}+)*)|(?<mark>\S))/gu;

export function parseAddress(text: string, format?: AddressValue["format"]): AddressValue {
  const parts: AddressPart[] = [];
  for (const { groups } of text.matchAll(PART)) {
    const { space, run, mark = "" } = groups ?? {};
    const kind = run === undefined ? "mark" : !/\d/.test(run) ? "word" : /^\d+$/.test(run) ? "number" : "code";
    parts.push({ kind, text: run ?? mark, spaced: space === " " });
  }
  return format ? { parts, format } : { parts };
}
