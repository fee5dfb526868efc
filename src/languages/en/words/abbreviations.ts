// Abbreviations by what must stand beside them. Keys have no final dot, which may or may not be written.
import { table, wordSet } from "../../shared/tables.js";

/** Before a name. Their dot never ends a sentence. */
export const TITLES: ReadonlyMap<string, string> = table({
  Ms: "Miz",
  Messrs: "Messieurs",
  Mme: "Madame",
  Mlle: "Mademoiselle",
  Drs: "Doctors",
  Prof: "Professor",
  "Rev|Revd": "Reverend",
  Fr: "Father",
  Msgr: "Monsignor",
  Hon: "Honorable",
  Pres: "President",
  Gov: "Governor",
  Sen: "Senator",
  Rep: "Representative",
  Gen: "General",
  Brig: "Brigadier",
  Col: "Colonel",
  Maj: "Major",
  Capt: "Captain",
  "Lt|Lieut": "Lieutenant",
  Sgt: "Sergeant",
  Cpl: "Corporal",
  Adm: "Admiral",
  "Cmdr|Cdr": "Commander",
  Det: "Detective",
  Insp: "Inspector",
  Supt: "Superintendent",
  Atty: "Attorney",
  Smt: "Shrimati",
  "Mt|mt": "Mount",
  Ft: "Fort",
  Sts: "Saints",
});

/** Titles that are words or names too, and so need their dot. */
export const DOTTED_TITLES: ReadonlySet<string> = wordSet("Hon Pres Sen Rep Gen Brig Col Maj Det Fr Adm Gov");

/** In capitals these are initialisms unless a dot and a name follow. */
export const SHOUTED_TITLES: ReadonlyMap<string, string> = table({
  MR: "MISTER",
  MRS: "MISSUS",
  DR: "DOCTOR",
  ST: "SAINT",
  MT: "MOUNT",
});

/** The saints that places and people are named for, in lower case. */
export const SAINTS: ReadonlySet<string> = wordSet(`
  agnes alban andrew ann anne anthony antoine augustine austell barbara bartholomew benedict bernard catharine catherine
  charles christopher clair clare cloud croix cyr david denis edmund edward elmo etienne francis gabriel george germain
  giles helen helena helier hilaire honore ives jacques james jean john joseph jude julian kilda kitts laurent lawrence
  leger leonard louis lucia lucie luke malo margaret marie mark martin mary matthew maurice michael michel moritz neot
  nicholas olaf pancras patrick paul pete peter petersburg pierre simon stephen thomas tropez vincent xavier`);

/** The words after which "no" is an answer and not "number". */
export const BEFORE_ANSWER: ReadonlySet<string> = wordSet(
  "said say says saying answered answer replied voted vote or is was but oh well yes",
);

/** Before a number. */
export const NUMBER_LABELS: ReadonlyMap<string, string> = table({
  "Nos|nos": "numbers",
  "Vol|VOL": "volume",
  "Vols|vols": "volumes",
  "Ch|ch|Chap|chap": "chapter",
  "Fig|fig": "figure",
  "Figs|figs": "figures",
  "Sec|Sect": "section",
  Art: "article",
  "para|Para": "paragraph",
  "pg|Pg": "page",
  "Ext|ext|extn|Extn": "extension",
  "Rm|rm": "room",
  "Apt|apt": "apartment",
  "A/c|a/c": "account",
  Ste: "suite",
  "Flt|flt": "flight",
  "Rte|Rt": "Route",
  "Tel|tel": "telephone",
  "Ref|ref": "reference",
  "ver|Ver": "version",
  "Ep|ep": "episode",
  Op: "opus",
  "Exp|exp": "expires",
});

/** Labels that are words too, and so need their dot. */
export const DOTTED_LABELS: ReadonlySet<string> = wordSet("Fig fig Figs figs Chap chap Art Sect apt Para para Op nos");

/** Anywhere. */
export const ABBREVIATIONS: ReadonlyMap<string, string> = table({
  "Mr|mr": "Mister",
  "Mrs|mrs": "Missus",
  vol: "volume",
  etc: "et cetera",
  "e.g|E.g": "for example",
  "i.e|I.e": "that is",
  "vs|Vs": "versus",
  "approx|Approx": "approximately",
  "Jr|jr": "Junior",
  "Ltd|ltd": "Limited",
  Bros: "Brothers",
  Dept: "Department",
  dept: "department",
  "govt|Govt": "government",
  Assn: "Association",
  "Intl|Int'l": "International",
  Univ: "University",
  Blvd: "Boulevard",
  Pkwy: "Parkway",
  "Hwy|hwy": "Highway",
  Fwy: "Freeway",
  Expy: "Expressway",
  Tpke: "Turnpike",
  "Bldg|bldg": "building",
  "appt|Appt": "appointment",
  appts: "appointments",
  "acct|Acct": "account",
  "amt|Amt": "amount",
  "avg|Avg": "average",
  "qty|Qty": "quantity",
  "pkg|Pkg": "package",
  "pmt|pymt": "payment",
  "txn|Txn": "transaction",
  "msg|Msg": "message",
  msgs: "messages",
  "mgr|Mgr": "manager",
  "asst|Asst": "assistant",
  "attn|Attn": "attention",
  "misc|Misc": "miscellaneous",
  "pls|Pls|plz": "please",
  "incl|Incl": "including",
  "excl|Excl": "excluding",
  "hrs|Hrs": "hours",
  mins: "minutes",
  lbs: "pounds",
  pts: "points",
  bps: "basis points",
  "p.a": "per annum",
  "&c": "et cetera",
  WWI: "World War One",
  WWII: "World War Two",
  "y/o": "years old",
  "txt|Txt": "text",
  "std|Std": "standard",
  mph: "miles per hour",
  tbsp: "tablespoon",
  tsp: "teaspoon",
  "w/o": "without",
  "c/o": "care of",
  "b/c": "because",
  "and/or": "and or",
  "N/A|n/a": "not applicable",
  "A/C": "A C",
  "a.m|A.M": "A M",
  "p.m|P.M": "P M",
  "a.k.a|aka": "A K A",
  asap: "A S A P",
  "Ph.D": "P H D",
  "C#": "C sharp",
  "F#": "F sharp",
});

/** After a name: "Elm Ave." */
export const AFTER_NAMES: ReadonlyMap<string, string> = table({
  "Ave|ave": "Avenue",
  "Rd|rd": "Road",
  Ln: "Lane",
  Ct: "Court",
  Sq: "Square",
  Pl: "Place",
  Cres: "Crescent",
  Ctr: "Center",
  Stn: "Station",
  Mtn: "Mountain",
  Hts: "Heights",
  "Sr|sr": "Senior",
  Esq: "Esquire",
  Pvt: "Private",
});
