// Puts a language together from its folder: data files, habits, morphology and rules of its own.

import type { Conventions } from "../../classes/conventions.js";
import type { Locale } from "../../locale/locale.js";
import { isSpaced } from "../../locale/numbers.js";
import { type Row, Tables } from "../../locale/tables.js";
import { type Habits, PLAIN_HABITS } from "../../recognize/habits.js";
import type { Language } from "../../recognize/language.js";
import type { OwnRule } from "../../recognize/rule.js";
import { rulesWith } from "../../recognize/rules/index.js";
import { Cues } from "../../sentence/cues.js";
import type { Speaker } from "../../sentence/speaker.js";
import type { CreateMorphology } from "../../speak/morphology.js";
import { createSpeaker } from "../../speak/speaker.js";
import { readAbbreviations } from "./abbreviations.js";
import { readConventions, readUsage } from "./conventions.js";
import { withDecomposed } from "./decomposed.js";
import { derivedCues } from "./derived-cues.js";

/** What a language's `conventions.ts` says of a locale. */
export interface Writing {
  /** What holds wherever conventions.tsv is silent: CLDR's facts, as a rule. */
  readonly inherited?: Partial<Conventions>;
  readonly habits?: Partial<Habits>;
  /** Rows of conventions.tsv and cues.tsv that follow from those facts. */
  readonly rows?: readonly Row[];
  readonly cues?: readonly Row[];
  /** Its text often has accents apart from their letters. */
  readonly decomposed?: boolean;
}

export interface Definition {
  /** The folder's name. */
  readonly folder: string;
  writingOf(locale: Locale): Writing;
  readonly createMorphology: CreateMorphology;
  readonly rules?: readonly OwnRule[];
}

export function assembleLanguage(
  locale: Locale,
  { folder, writingOf, createMorphology, rules = [] }: Definition,
): Language {
  const tables = new Tables(folder, locale);
  const writing = writingOf(locale);
  const written = (table: string, firstForm: number): Row[] =>
    writing.decomposed ? withDecomposed(tables.rows(table), firstForm) : tables.rows(table);
  const rows = [
    ...new Tables("shared", locale).rows("conventions"),
    ...(writing.rows ?? []),
    ...written("conventions", 2),
  ];
  const grammar = tables.rows("grammar");
  const abbreviationRows = written("abbreviations", 2);
  const cues = new Cues([...written("cues", 1), ...(writing.cues ?? []), ...derivedCues(grammar, abbreviationRows)]);
  const conventions = readConventions([...rows, ...grammar], locale, writing.inherited ?? {}, () =>
    speaker.unitNames(),
  );
  const speaker: Speaker = createSpeaker({ locale, tables, conventions, cues }, createMorphology);
  return {
    locale,
    spaced: isSpaced(locale),
    conventions,
    usage: readUsage(rows),
    habits: { ...PLAIN_HABITS, ...writing.habits },
    cues,
    abbreviations: readAbbreviations(abbreviationRows, cues),
    speaker,
    rules: rulesWith(rules),
  };
}
