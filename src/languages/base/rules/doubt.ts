import type { Match } from "../../../classes/value.js";

/** What the language lacks, and how the text was read. */
export type Doubt = NonNullable<Match["doubt"]>;
