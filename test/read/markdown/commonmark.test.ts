// micromark, a conforming CommonMark and GFM parser, is the judge of which words a document has and which are stressed.
import { decodeHTML } from "entities";
import fc from "fast-check";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { expect, test } from "vitest";
import { eventsOf } from "./events.js";

function byMicromark(markdown: string) {
  const html = micromark(markdown, { extensions: [gfm()], htmlExtensions: [gfmHtml()] });
  const depth = { strong: 0, em: 0 };
  let shown = "";
  for (const part of html.split(/(<[^>]*>)/)) {
    const name = /^<\/?(strong|em)>/.exec(part)?.[1] as "strong" | "em" | undefined;
    if (name) depth[name] += part[1] === "/" ? -1 : 1;
    const text = part.startsWith("<") ? (/ alt="([^"]*)"/.exec(part)?.[1] ?? "") : part;
    shown += marked(decodeHTML(text), depth.strong ? "strong" : depth.em ? "moderate" : undefined);
  }
  return shown;
}

function byReader(markdown: string) {
  return eventsOf(markdown)
    .map((event) =>
      event.type === "text" && markdown[event.start] !== "|" ? marked(event.text, event.scope.style?.emphasis) : "",
    )
    .join("");
}

function marked(text: string, emphasis: string | undefined) {
  return text.replace(/\s/g, "").replace(/./g, emphasis === "strong" ? "$&²" : emphasis ? "$&¹" : "$&");
}

const word = fc.constantFrom("tea", "Two", "$5.50", "a_b", "it's", "(so)", "end.", "\\*", "&amp;", "`a*b`", "x * y");
const { phrase } = fc.letrec<{ phrase: string; span: string }>((tie) => ({
  phrase: fc.array(tie("span"), { minLength: 1, maxLength: 3 }).map((spans) => spans.join(" ")),
  span: fc.oneof(
    { maxDepth: 2 },
    word,
    word.map((label) => `[${label}](https://a.example/b_(c) "d")`),
    word.map((alt) => `![${alt}](a.png)`),
    fc.constant("<https://a.example/b>"),
    fc
      .tuple(fc.constantFrom("*", "**", "***", "_", "__", "~~"), tie("phrase"))
      .map(([marker, inner]) => `${marker}on ${inner} off${marker}`),
  ),
}));
const LAYOUTS: ((one: string, two: string) => string)[] = [
  (one, two) => `${one}\n${two}`,
  (one, two) => `## ${one} ##\n${two}`,
  (one, two) => `${one}\n===\n${two}\n\n***`,
  (one, two) => `- ${one}\n  - [x] ${two}`,
  (one, two) => `1. ${one}\n\n   ${two}\n2. ${one}`,
  (one, two) => `> ${one}\n> - ${two}`,
  (one, two) => `\`\`\`text\n${one}\n\n${two}\n\`\`\``,
  (one, two) => `text\n\n    code ${one}\n    ${two}`.replace(/\n {4}(?=[<`~])/, "\n    code "),
  (one, two) => `| ${one} | b |\n|---|:-:|\n| c | ${two} |`,
];
const block = fc.tuple(fc.constantFrom(...LAYOUTS), phrase, phrase).map(([layout, one, two]) => layout(one, two));

test("well-formed documents have the text and emphasis that micromark finds", () => {
  fc.assert(
    fc.property(fc.array(block, { minLength: 1, maxLength: 3 }), (blocks) => {
      const markdown = blocks.join("\n\n");
      expect(byReader(markdown)).toBe(byMicromark(markdown));
    }),
    { seed: 6, numRuns: 300 },
  );
});
