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
