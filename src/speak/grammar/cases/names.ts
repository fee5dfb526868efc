// The case that a person's name shows, for a numeral or a title beside it: "при Петре I", "z prof. Nowakiem".
import type { Context } from "../../../sentence/context.js";
import type { Word } from "../../../sentence/words.js";
import { type Form, parseForm } from "../../form.js";
import { EndingChanges } from "../endings.js";
import { chosen } from "./cardinal-form.js";
import type { Syntax } from "./syntax.js";

export class Names {
  private readonly men: EndingChanges;
  private readonly women: EndingChanges;

  constructor(private readonly syntax: Syntax) {
    this.men = new EndingChanges(syntax.grammar, "king-ending");
    this.women = new EndingChanges(syntax.grammar, "queen-ending");
  }

  /** `first` is where the name or its title starts. */
  formOf(name: Word, isWoman: boolean, context: Context, first: number = name.start): Form {
    const forms = (isWoman ? this.women : this.men).replacements(name.lower).map(parseForm);
    const { cases } = this.syntax.government.of(context.at(first, name.end));
    return { case: chosen(forms, cases)?.case, gender: isWoman ? "feminine" : "masculine" };
  }
}
