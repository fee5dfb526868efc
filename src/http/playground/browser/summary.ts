// What the page says about an answer and about one of its tokens.
import type { Answer, Token } from "../../../api/answer.js";
import { byId, element } from "./dom.js";
import type { Finding } from "./findings.js";
import type { Outcome } from "./service.js";
import { MOST_TOKENS } from "./spoken.js";

const PLAIN_KINDS = new Set(["word", "punctuation"]);
const LONGEST_EXCERPT = 80;

function chip(name: "li" | "span", kind: string): HTMLElement {
  return element(name, { class: "chip", "data-kind": kind }, kind);
}

function excerpt(text: string): string {
  return text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function showStatus(text: string): void {
  byId("status", HTMLElement).textContent = text;
}

export function describe(outcome: Outcome, findings: readonly Finding[]): string {
  const omitted = (outcome.answer ?? outcome.problem).omittedWarnings;
  const found = counted(findings.length + (omitted ?? 0), outcome.answer ? "warning" : "error");
  const listed = omitted ? `${found} (${findings.length} listed)` : found;
  if (!outcome.answer) return `Not normalized: ${listed}.${outcome.retryMs ? " Trying again shortly." : ""}`;
  const { lang, sentences, tokens } = outcome.answer;
  const coloured = tokens.length > MOST_TOKENS ? ` (the first ${MOST_TOKENS} are coloured)` : "";
  return [lang, counted(sentences.length, "sentence"), counted(tokens.length, "token") + coloured, listed].join(" · ");
}

export function showLegend(tokens: readonly Token[]): void {
  const kinds = [...new Set(tokens.map(({ kind }: Token): string => kind))];
  const coloured = kinds.filter((kind: string): boolean => !PLAIN_KINDS.has(kind));
  byId("legend", HTMLElement).replaceChildren(...coloured.map((kind: string): HTMLElement => chip("li", kind)));
}

function tokenDetails(token: Token, { styles }: Answer): HTMLElement[] {
  const { kind, source, text, phoneme, role, intonation, audio } = token;
  const facts = JSON.stringify({ ...styles[token.style ?? -1], phoneme, role, intonation, src: audio?.src });
  return [
    chip("span", kind),
    element("code", { dir: "auto" }, excerpt(source)),
    element("span", {}, text === "" || text === source ? "" : `→ ${excerpt(text)}`),
    element("code", { class: "note" }, excerpt(facts.slice(1, -1).replaceAll('"', ""))),
  ];
}

/** With nothing to show, it says how to get something. */
export function inspect(answer: Answer | undefined, token: Token | undefined, finding: Finding | undefined): void {
  const details = answer && token ? tokenDetails(token, answer) : [];
  if (finding) details.push(element("span", { class: "note" }, finding.message));
  byId("details", HTMLElement).replaceChildren(...details);
  byId("hint", HTMLElement).hidden = details.length > 0;
}
