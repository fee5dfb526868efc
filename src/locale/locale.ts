/** A language tag, taken apart. `region` is the likeliest one where the tag names none. */
export interface Locale {
  readonly tag: string;
  readonly language: string;
  readonly script?: string;
  readonly region: string;
}

/** The language subtag of text whose language is not supported. */
export const UNDETERMINED: string = "und";
