// The spoken form: the answer's text, with an element for each token.
import type { Answer, Mark, Token } from "../../../api/answer.js";
import { byId, element, reveal } from "./dom.js";
import { type Finding, findingAt } from "./findings.js";

/** More elements than this make typing slow, so the rest is shown as plain text. */
export const MOST_TOKENS: number = 4000;
const LONGEST_LABEL = 24;

export interface SpokenListener {
  /** The pointer or the focus is on this token, or on none. */
  point(token: Token | undefined): void;
  choose(token: Token): void;
}

/** What stands for a token that has no words. */
function labelOf({ kind, text, break: pause }: Token): string | undefined {
  if (text !== "") return undefined;
  return pause ? `pause ${pause.ms === undefined ? (pause.strength ?? "") : `${pause.ms} ms`}`.trim() : kind;
}

function tokenNode(token: Token, { styles }: Answer, findings: readonly Finding[]): HTMLElement {
  const style = styles[token.style ?? -1];
  const attributes = {
    class: "token",
    role: "button",
    tabindex: "-1",
    lang: style?.lang,
    "aria-describedby": "details",
    "data-kind": token.kind,
    "data-label": labelOf(token),
    "data-emphasis": style?.emphasis,
    "data-severity": findingAt(findings, token)?.severity,
  };
  return element("span", attributes, token.text);
}

function markNodes(marks: readonly Mark[]): Map<number, HTMLElement[]> {
  const byToken = new Map<number, HTMLElement[]>();
  for (const { name, token } of marks.slice(0, MOST_TOKENS)) {
    const nodes = byToken.get(token) ?? [];
    nodes.push(element("span", { "data-kind": "mark", "data-label": `mark ${name.slice(0, LONGEST_LABEL)}` }));
    byToken.set(token, nodes);
  }
  return byToken;
}

/** What stands between two tokens: white space, after any pause that was added. */
function gapNodes(gap: string): (Node | string)[] {
  const sign = gap.trimEnd();
  if (sign === "") return [gap];
  return [element("span", { class: "added", title: "An added pause" }, sign), gap.slice(sign.length)];
}

export class Spoken {
  private readonly root = byId("spoken", HTMLElement);
  private readonly scroller = byId("result", HTMLElement);
  private tokens: Token[] = [];
  private nodes: HTMLElement[] = [];

  constructor(private readonly listener: SpokenListener) {
    const { root } = this;
    root.addEventListener("pointerover", ({ target }: Event): void => listener.point(this.tokenOf(target)));
    root.addEventListener("pointerleave", (): void => listener.point(this.tokenOf(document.activeElement)));
    root.addEventListener("focusout", (): void => listener.point(undefined));
    root.addEventListener("focusin", ({ target }: Event): void => {
      // The tokens are one stop for the Tab key; the arrow keys move among them.
      root.querySelector('[tabindex="0"]')?.setAttribute("tabindex", "-1");
      if (target instanceof HTMLElement) target.tabIndex = 0;
      listener.point(this.tokenOf(target));
    });
    root.addEventListener("keydown", (event: KeyboardEvent): void => this.onKey(event));
  }

  show(answer: Answer, findings: readonly Finding[]): void {
    const content = document.createDocumentFragment();
    const marks = markNodes(answer.marks);
    let position = 0;
    this.tokens = answer.tokens.slice(0, MOST_TOKENS);
    this.nodes = this.tokens.map((token: Token, index: number): HTMLElement => {
      const node = tokenNode(token, answer, findings);
      content.append(...gapNodes(answer.text.slice(position, token.offset)));
      content.append(...(marks.get(index) ?? []), node);
      position = token.offset + token.text.length;
      return node;
    });
    content.append(answer.text.slice(position), ...(marks.get(answer.tokens.length) ?? []));
    this.nodes[0]?.setAttribute("tabindex", "0");
    this.root.lang = answer.lang;
    this.root.replaceChildren(content);
  }

  highlight(token: Token | undefined, scroll: boolean): void {
    this.root.querySelector(".linked")?.classList.remove("linked");
    const node = token && this.nodes[this.tokens.indexOf(token)];
    node?.classList.add("linked");
    if (node && scroll) reveal(this.scroller, node);
  }

  private indexOf(target: EventTarget | null): number {
    return target instanceof HTMLElement ? this.nodes.indexOf(target) : -1;
  }

  private tokenOf(target: EventTarget | null): Token | undefined {
    return this.tokens[this.indexOf(target)];
  }

  private onKey(event: KeyboardEvent): void {
    const index = this.indexOf(event.target);
    const token = this.tokens[index];
    if (!token || event.altKey || event.ctrlKey || event.metaKey) return;
    const next = new Map([
      ["ArrowRight", index + 1],
      ["ArrowDown", index + 1],
      ["ArrowLeft", index - 1],
      ["ArrowUp", index - 1],
      ["Home", 0],
      ["End", this.nodes.length - 1],
    ]).get(event.key);
    if (next !== undefined) this.nodes[next]?.focus();
    else if (event.key === "Enter" || event.key === " ") this.listener.choose(token);
    else return;
    event.preventDefault();
  }
}
