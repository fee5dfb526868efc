import { escapeUTF8 } from "entities/escape";

/** Markup that `html` made. Any other string is text. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | false | undefined | readonly Content[];

function markupOf(content: Content): string {
  if (content === undefined || content === false) return "";
  if (content instanceof Html) return content.markup;
  return typeof content === "object" ? content.map(markupOf).join("") : escapeUTF8(String(content));
}

/** A template whose values are escaped. */
export function html(strings: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(strings.map((string: string, index: number): string => string + markupOf(values[index])).join(""));
}

export function code(text: string): Html {
  return html`<code>${text}</code>`;
}

/** A description, whose only Markdown is code in backticks. */
export function prose(text: string = ""): Content {
  return text.split("`").map((part: string, index: number): Content => (index % 2 === 1 ? code(part) : part));
}

export function joined(parts: readonly Content[], separator: string): Content {
  return parts.map((part: Content, index: number): Content => [index > 0 && separator, part]);
}
