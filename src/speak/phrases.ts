// A score of 3 and 1, by the row "score, {0} to {1}" -> "three to one"

import type { PhraseName } from "../classes/phrase.js";
import type { Context } from "../sentence/context.js";
import { type Form, parseForm } from "./form.js";
import { GAPS } from "./gaps.js";
import type { Voice } from "./voice.js";

/** The texts of a template, with the position of a part between each two: "", "0", " to ", "1", "". */
type Template = readonly string[];

/** A number may be asked for in a form: "{1:genitive}". */
const PLACE = /\{([01](?::[a-z ]+)?)\}/;
/** Stands in for a word that a language lacks: "{symbol:×}" is that sign's name. */
const SYMBOL = /\{symbol:(.)\}/g;
/** The pieces of a template with two places. */
const JOINING = 5;

function fill(template: Template, first: string = "", second: string = ""): string {
  let words = template[0] ?? "";
  for (let index = 1; index < template.length; index += 2)
    words += (template[index]?.startsWith("0") ? first : second) + template[index + 1];
  return words;
}

/** A language's phrases.tsv: a name, a template, and for a list perhaps another for its last two parts. */
export class Phrases {
  private known: ReadonlyMap<string, readonly Template[]> | undefined = undefined;

  constructor(private readonly voice: Voice) {}

  has(name: PhraseName): boolean {
    return this.templates.has(name);
  }

  /** The form that a phrase asks of the number at this position, if any. */
  formOf(name: PhraseName, position: number): Form | undefined {
    const prefix = position === 0 ? "0:" : "1:";
    const place = this.templates.get(name)?.[0]?.find((piece, index) => index % 2 === 1 && piece.startsWith(prefix));
    return place === undefined ? undefined : parseForm(place.slice(prefix.length));
  }

  /** A template with two places joins any number of parts. */
  say(name: PhraseName, parts: readonly string[], context: Context): string {
    const [template = [], closing = template] = this.templates.get(name) ?? [];
    if (template.length < JOINING) return this.withNames(fill(template, parts[0]).trim(), context);
    const last = parts.length - 1;
    const join = (words: string, part: string, position: number): string =>
      fill(position === last ? closing : template, words, part);
    return this.withNames(parts.reduce(join), context);
  }

  private get templates(): ReadonlyMap<string, readonly Template[]> {
    this.known ??= new Map(
      this.voice.rows("phrases").map(([name, ...cells]) => [name, cells.map((cell) => cell.split(PLACE))]),
    );
    return this.known;
  }

  private withNames(words: string, context: Context): string {
    if (!words.includes("{")) return words;
    this.voice.lacks(GAPS.symbol, context);
    return words.replace(SYMBOL, (_, symbol: string) => this.voice.nameOrWarn(symbol, context));
  }
}
