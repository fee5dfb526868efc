// One outcome on the page, and the links between its tokens, its findings and the input.
import type { Answer, Token } from "../../../api/answer.js";
import { byId } from "./dom.js";
import { type Decoration, Editor } from "./editor.js";
import { type Finding, findingAt, findingItem, findingsOf, overlap, type Span } from "./findings.js";
import type { Outcome } from "./service.js";
import { MOST_TOKENS, Spoken } from "./spoken.js";
import { describe, inspect, showLegend, showStatus } from "./summary.js";

/** Which panes scroll to show a link. The one that the user is in stays still. */
type Scrolled = "editor" | "spoken" | "both";

export class Result {
  readonly editor: Editor;
  private readonly spoken: Spoken;
  private readonly list = byId("findings", HTMLElement);
  /** Both are dropped at an edit, after which their positions would point at the wrong text. */
  private answer: Answer | undefined;
  private findings: Finding[] = [];

  constructor(onEdit: () => void) {
    this.editor = new Editor({ edit: onEdit, point: (place?: Span): void => this.linkPlace(place, "spoken") });
    this.spoken = new Spoken({
      point: (token?: Token): void => this.linkToken(token, "editor"),
      choose: (token: Token): void => {
        if (this.answer) this.editor.select(token);
      },
    });
  }

  /** The outcome must be that of the editor's present text. */
  show(outcome: Outcome): void {
    const { answer } = outcome;
    this.answer = answer;
    this.findings = findingsOf(this.editor.text, outcome);
    const tokens = answer?.tokens.slice(0, MOST_TOKENS) ?? [];
    const places = this.findings.flatMap(({ place, severity }: Finding): Decoration[] =>
      place ? [{ ...place, severity }] : [],
    );
    this.editor.decorate([...tokens, ...places]);
    // Markup is broken for most of the time that it is being typed, so the last words stay, dimmed.
    if (answer) this.spoken.show(answer, this.findings);
    byId("spoken", HTMLElement).classList.toggle("outdated", !answer);
    const listener = {
      point: (place?: Span): void => this.linkPlace(place, "both"),
      choose: (place: Span): void => this.editor.select(place),
    };
    this.list.replaceChildren(...this.findings.map((finding: Finding): HTMLElement => findingItem(finding, listener)));
    showLegend(tokens);
    showStatus(describe(outcome, this.findings));
    this.linkPlace(this.editor.caret, "spoken");
  }

  forget(): void {
    this.answer = undefined;
    this.findings = [];
  }

  linkToken(token: Token | undefined, scrolled: Scrolled): void {
    const current = this.answer && token;
    this.link(current, current, scrolled);
  }

  private linkPlace(place: Span | undefined, scrolled: Scrolled): void {
    const token = place && this.answer?.tokens.findLast((one: Token): boolean => overlap(one, place));
    this.link(token, scrolled === "spoken" ? (token ?? place) : place, scrolled);
  }

  private link(token: Token | undefined, place: Span | undefined, scrolled: Scrolled): void {
    this.editor.highlight(place, scrolled !== "spoken");
    this.spoken.highlight(token, scrolled !== "editor");
    // With no words to show, the reason is worth more than a hint.
    const finding = this.answer ? place && findingAt(this.findings, place) : this.findings[0];
    inspect(this.answer, token, finding);
  }
}
