// A score of 3 and 1, by the row "score, {0} to {1}" -> "three to one"
import type { PhraseName } from "../classes/phrase.js";
import type { Row } from "../locale/tables.js";

/** The texts of a template, with the position of a part between each two: "", "0", " to ", "1", "". */
type Template = readonly string[];

const PLACE = /\{([01])\}/;
/** The pieces of a template with two places. */
const JOINING = 5;

function fill(template: Template, first: string = "", second: string = ""): string {
  let words = template[0] ?? "";
  for (let index = 1; index < template.length; index += 2)
    words += (template[index] === "0" ? first : second) + template[index + 1];
  return words;
}

/** A language's phrases.tsv: a name, a template, and for a list perhaps another for its last two parts. */
export class Phrases {
  private readonly templates: ReadonlyMap<string, readonly Template[]>;

  constructor(rows: readonly Row[]) {
    this.templates = new Map(rows.map(([name, ...cells]) => [name, cells.map((cell) => cell.split(PLACE))]));
  }

  has(name: PhraseName): boolean {
    return this.templates.has(name);
  }

  /** A template with two places joins any number of parts. */
  say(name: PhraseName, parts: readonly string[]): string {
    const [template = [], closing = template] = this.templates.get(name) ?? [];
    if (template.length < JOINING) return fill(template, parts[0]).trim();
    const last = parts.length - 1;
    return parts.reduce((words, part, position) => fill(position === last ? closing : template, words, part));
  }
}
