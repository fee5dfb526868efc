import { createRequire } from "node:module";

export type PhoneLibrary = Pick<
  typeof import("libphonenumber-js/min"),
  "getCountryCallingCode" | "isSupportedCountry" | "parsePhoneNumberWithError"
>;

let library: PhoneLibrary | undefined;

/** Loaded on first use: North American numbers, and any that come grouped, never need it. */
export function phoneLibrary(): PhoneLibrary {
  library ??= createRequire(import.meta.url)("libphonenumber-js/min") as PhoneLibrary;
  return library;
}
