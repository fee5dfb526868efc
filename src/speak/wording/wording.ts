// One of a language's tables, as speak/ uses it: templates, lists and nouns, each made ready on first use.
//
// A template's row is `name, conditions, template`, and of a name's rows the last that holds is said. A field is a
// slot that the class provides, or the name of another template in the table.
import { cellsOf, listOf, meaningsOf, type Row } from "../../locale/tables.js";
import type { Context } from "../../sentence/context.js";
import { lazily, remembered } from "../../support/lazy.js";
import { awayFromNoun, type Form, PLAIN } from "../form.js";
import { gapNamed } from "../gaps.js";
import { type Noun, parseNouns } from "../nouns.js";
import { MANNERS } from "../numerals.js";
import type { Voice } from "../voice.js";
import { type Condition, compileConditions, type Slots } from "./conditions.js";
import { type Field, parseTemplate, type Template } from "./template.js";

interface Choice {
  readonly conditions: readonly Condition[];
  readonly template: Template;
}

const DEFAULT_CATEGORIES: readonly string[] = ["one", "other"];

function holds({ conditions }: Choice, slots: Slots, form: Form, context: Context): boolean {
  for (const condition of conditions) if (!condition.holds(slots, form, context)) return false;
  return true;
}

export class Wording {
  /** The file is read when it is first needed. */
  private readonly rows: () => readonly Row[] = lazily(() => this.voice.rows(this.table));
  readonly cells: (key: string) => string[][] = remembered((key) => cellsOf(this.rows(), key));
  readonly list: (key: string) => readonly string[] = remembered((key) => listOf(this.rows(), key));
  readonly meanings: (key: string) => ReadonlyMap<string, string> = remembered((key) => meaningsOf(this.rows(), key));
  readonly nouns: (key: string) => ReadonlyMap<string, Noun> = remembered((key) => {
    const listed = parseNouns(this.cells(key), this.voice.style.pluralCategories ?? DEFAULT_CATEGORIES);
    return new Map([...listed].map(([id, noun]) => [id, this.voice.inflected(noun)]));
  });
  private readonly choices: (name: string) => readonly Choice[] = remembered((name) =>
    this.cells(name)
      .map(([conditions = "-", text = ""]) => ({
        conditions: compileConditions(conditions),
        template: parseTemplate(text),
      }))
      .reverse(),
  );

  constructor(
    private readonly table: string,
    private readonly voice: Voice,
  ) {}

  has(name: string): boolean {
    return this.cells(name).length > 0;
  }

  /** Undefined where no row of that name holds. */
  find(name: string, slots: Slots, context: Context, form: Form = PLAIN): string | undefined {
    for (const choice of this.choices(name)) {
      if (!holds(choice, slots, form, context)) continue;
      let words = "";
      for (const piece of choice.template)
        words += typeof piece === "string" ? piece : this.fill(piece, slots, context, form);
      return words;
    }
    return undefined;
  }

  /** As `find`, for a template that every language must have. */
  say(name: string, slots: Slots, context: Context, form: Form = PLAIN): string {
    const words = this.find(name, slots, context, form);
    if (words === undefined) throw new Error(`No template "${name}" of ${this.voice.locale.tag} fits`);
    return words;
  }

  private fill(field: Field, slots: Slots, context: Context, form: Form): string {
    const words = this.sayField(field, slots, context, form);
    return field.change ? field.change(words) : words;
  }

  private sayField(field: Field, slots: Slots, context: Context, form: Form): string {
    const slot = slots[field.name];
    if (typeof slot === "string") return slot;
    if (slot === undefined || typeof slot === "boolean") return this.sayOther(field, slots, context, form);
    const own = field.agrees ? { ...awayFromNoun(form), ...field.form } : field.form;
    if (typeof slot === "function") return String(slot(own) ?? "");
    const { numerals } = this.voice;
    const digits = typeof slot === "number" ? String(slot) : slot.digits;
    const manner = field.manner ?? (typeof slot === "number" ? undefined : MANNERS.get(slot.manner));
    return manner ? manner(numerals, digits, own) : numerals.integer(digits, own);
  }

  private sayOther({ name, argument }: Field, slots: Slots, context: Context, form: Form): string {
    if (name === "symbol") return this.voice.nameOrWarn(argument, context);
    if (name !== "lacks") return this.say(name, slots, context, form);
    this.voice.lacks(gapNamed(argument), context);
    return "";
  }
}
