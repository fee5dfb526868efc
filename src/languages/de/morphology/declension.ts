// The endings of "ein" and of adjectives, by the rows of grammar.tsv.
import { cellsOf, type Row } from "../../../locale/tables.js";
import type { Form } from "../../../speak/form.js";

const COLUMNS: readonly string[] = ["masculine", "feminine", "neuter", "plural"];

type Paradigm = (form: Form) => string;

function paradigm(grammar: readonly Row[], key: string): Paradigm {
  const byCase = new Map(cellsOf(grammar, key).map(([name, ...forms]) => [name, forms]));
  return ({ case: name = "nominative", gender = "masculine", plural }) =>
    byCase.get(name)?.[COLUMNS.indexOf(plural ? "plural" : gender)] ?? "";
}

export class Declension {
  /** ein, eine, einen, einem, einer, eines. */
  readonly one: Paradigm;
  /** An adjective's ending where no article comes before it. */
  readonly strong: Paradigm;
  /** An adjective's ending after "ein", or in the plural after a number. */
  readonly mixed: Paradigm;
  /** An adjective's ending after "der". */
  readonly weak: Paradigm;

  constructor(grammar: readonly Row[]) {
    this.one = paradigm(grammar, "one");
    this.strong = paradigm(grammar, "strong");
    this.mixed = paradigm(grammar, "mixed");
    this.weak = paradigm(grammar, "weak");
  }
}
