// The nouns that amounts count. The rows "day, masculine, Tag, Tage" and "day, dative, Tag, Tagen" make one.
import { type PluralCategory, type PluralForms, pluralForm, unpackForms } from "../locale/plurals.js";
import { type Case, type Gender, parseForm } from "./form.js";

export interface Noun {
  /** "{0}" marks the place of the amount, where that is not simply before the noun. */
  readonly forms: PluralForms;
  readonly gender?: Gender;
  readonly animate?: boolean;
  /** Undefined where the forms in that case are the plain ones, or unknown. */
  inCase?(grammaticalCase: Case): PluralForms | undefined;
}

export function invariable(name: string): Noun {
  return { forms: { other: name } };
}

export function nameOf(noun: Noun, category: PluralCategory, grammaticalCase?: Case): string {
  return pluralForm((grammaticalCase && noun.inCase?.(grammaticalCase)) || noun.forms, category);
}

type Change = (name: string, category: PluralCategory) => string;

function mapForms(forms: PluralForms, change: Change): PluralForms {
  const entries = Object.entries({ one: forms.other, ...forms });
  const changed = entries.map(([category, name]) => [category, change(name, category as PluralCategory)]);
  return Object.fromEntries(changed);
}

/** The noun with a change to each of its forms. */
export function mapNoun({ forms, gender, animate, inCase }: Noun, change: Change): Noun {
  return {
    forms: mapForms(forms, change),
    gender,
    animate,
    inCase(grammaticalCase: Case): PluralForms | undefined {
      const declined = inCase?.(grammaticalCase);
      return declined && mapForms(declined, change);
    },
  };
}

/** Rows of `ids, features, form, form…`, by each id. A row with a case adds to the noun above it. */
export function parseNouns(rows: readonly string[][], categories: readonly string[]): Map<string, Noun> {
  const nouns = new Map<string, Noun>();
  for (const [ids = "", features = "", ...names] of rows) {
    const { gender, animate, case: ownCase } = parseForm(features);
    const forms = unpackForms(names.join("|"), categories);
    for (const id of ids.split(" ")) {
      const plain = ownCase && nouns.get(id);
      if (!plain) nouns.set(id, { forms, gender, animate });
      else nouns.set(id, { ...plain, inCase: (wanted) => (wanted === ownCase ? forms : plain.inCase?.(wanted)) });
    }
  }
  return nouns;
}
