// Words in capitals that neither their shape nor the dictionary gets right.
import { readDataFile } from "../../../locale/data-files.js";
import { wordSet } from "../../shared/tables.js";

/** Said as words. */
export const ACRONYMS: ReadonlySet<string> = wordSet(`
  AIDS ASCII AWOL ASEAN APEC OPEC OSHA OLED AMOLED QLED UEFA UNICEF UNESCO EPCOT IKEA ASUS ACER AMEX AFLAC AARGH ISIS IMAX
  ISO IBAN NASDAQ NASCAR JSON RAV JPEG MPEG GIF LAN WAN VAT SIM PIN RAM ROM DOS NOAA ICAO IATA EFTA EFTPOS ANZAC OFCOM ASDA ASOS
  ASIC AMPAS UCAS OK ISA ETSI UNIX OTAN CAPTCHA SCSI WIFI COVID SARS MERS HIPAA FAFSA PETA NATO ZIP NEFT AADHAAR
  APP APPS LOL YAY UH UM HMM SHH PSST WOW ESPRIT MOD BIO ECO PRO MAX UBER EBAY IPAD IPOD ETSY ALDI LIDL ADIDAS OKAY ALEXA`);

/** Spelled, although they could be said or the dictionary has them. */
export const INITIALISMS: ReadonlySet<string> = wordSet(`
  LAX ETA EST ETC APR ADA AMA IRA DOB DOD DOA COD COO CIS ABS EMS ESP GOP IOU MIA MIT POS ROI SOS SOP USA UAE VIP AKA EOS
  INT AMT DPI EDS INS RTE IDS IFS ISM PAS ASP CAD FOB MAS MOS NOS DIS AVG
  NYSE NAACP RIAA ROTC SEC RAF SAS PTA CEO DEA DOE FAQ NEE PEI RSVP GAO HOA POW PPE TIA DIY FYI NYPD LAPD CPAP`);

/** Codes of airports that are words too, and are spelled where a flight is spoken of. */
export const AIRPORTS: ReadonlySet<string> = wordSet("SEA DEN MAN SIN MAD HAM PIT LAS PER LIT BUR OAK BUD");

/** Words as well as initialisms: they are words only among other words in capitals. */
export const SPELLED_UNLESS_SHOUTED: ReadonlySet<string> = wordSet("US IT AM WHO LA MA PA AD EX UPS LED SAT ERA RIP");

export const TWO_LETTER_WORDS: ReadonlySet<string> = wordSet(
  "AH AM AN AS AT BE BY DO GO HA HE HI IF IN IS IT ME MY NO OF OH ON OR OX SO TO UP US WE YE YO",
);

let dictionary: ReadonlySet<string> | undefined;

/** Whether a word in lower case, or a name with its capital, is one of those that look like an initialism. */
export function isInDictionary(word: string): boolean {
  dictionary ??= wordSet(readDataFile("languages/en/data/dictionary.txt"));
  return dictionary.has(word);
}

/** Spelled although they are not all in capitals. */
export const LOWER_CASE_INITIALISMS: ReadonlySet<string> = wordSet(
  "tv pdf html http https www url faq sms usb gps dvd cd pc dna PhD BSc MSc pH IoT DDoS",
);
