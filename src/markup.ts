// What markup says about the words, in the form the answer carries it.

export interface Phoneme {
  ph: string;
  alphabet?: string;
  type?: "default" | "ruby";
}

export interface Break {
  ms?: number;
  strength?: "none" | "x-weak" | "weak" | "medium" | "strong" | "x-strong";
}

/** Times are milliseconds, except `maxage` and `maxstale` (seconds); `soundLevel` is dB and `speed` a percentage. */
export interface Audio {
  src?: string;
  fetchtimeout?: number;
  fetchhint?: "prefetch" | "safe";
  maxage?: number;
  maxstale?: number;
  clipBegin?: number;
  clipEnd?: number;
  repeatCount?: number;
  repeatDur?: number;
  soundLevel?: number;
  speed?: number;
}

export interface Voice {
  name?: string[];
  gender?: "male" | "female" | "neutral";
  age?: number;
  variant?: number;
  languages?: string[];
  required?: string[];
  ordering?: string[];
  onvoicefailure?: "priorityselect" | "keepexisting" | "processorchoice";
}

export interface Prosody {
  [attribute: string]: unknown;
}

/** A vendor's element around the words, such as `amazon:effect`. */
export interface VendorWrapper {
  name: string;
  attributes: Record<string, string>;
}

/** What is in force after inheritance. `lang` is present where it is not the answer's. */
export interface Style {
  lang?: string;
  voice?: Voice;
  prosody?: Prosody;
  emphasis?: "strong" | "moderate" | "none" | "reduced";
  /** Outermost first. */
  vendor?: VendorWrapper[];
}

/** What a document says about itself. */
export interface DocumentInfo {
  version?: string;
  base?: string;
  startmark?: string;
  endmark?: string;
  meta?: { name?: string; httpEquiv?: string; content: string }[];
  /** Where the content of each `metadata` element stands in the input, as written. */
  metadata?: string[];
  lexicons?: { uri: string; id?: string }[];
}
