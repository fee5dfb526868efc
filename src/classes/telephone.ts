export interface TelephoneValue {
  /** The calling code, where the number is written with a "+". */
  countryCode?: string;
  /** Each is digits, capital letters, "*" and "#": as the writer grouped them, or else as the country does. */
  groups: string[];
  extension?: string;
  /** The calling code that the number belongs to, whether written, given by `format` or the locale's. */
  callingCode?: string;
  /** Each separator as written, before the group of the same index, where the markup asks to hear punctuation. */
  punctuation?: string[];
}
