// Named imports let a bundler leave out the rest of the library.
import { getCountryCallingCode, isSupportedCountry, parsePhoneNumberWithError } from "libphonenumber-js/min";
import type { PhoneLibrary } from "../classes/phone-library.js";

export function phoneLibrary(): PhoneLibrary {
  return { getCountryCallingCode, isSupportedCountry, parsePhoneNumberWithError };
}
