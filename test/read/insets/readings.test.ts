import { describe, expect, test } from "vitest";
import type { Skippable } from "../../../src/api/options.js";
import { normalize } from "../../../src/index.js";

const PROSE = ["text", "markdown"];
const ALL = [...PROSE, "ssml"];

function sourcesOf(kind: string, format: string, input: string, skip?: Skippable[]) {
  const { tokens } = normalize({ [format]: input, skip });
  return tokens.filter((token) => token.kind === kind).map(({ source }) => source);
}

/** What is skipped stands between ⟦ and ⟧. */
function skips(formats: string[], inputs: string[], skip?: Skippable[]) {
  test.each(inputs)("%j", (marked) => {
    const expected = marked.match(/(?<=⟦).*?(?=⟧)/gs) ?? [];
    for (const format of formats)
      expect(sourcesOf("skipped", format, marked.replace(/[⟦⟧]/g, ""), skip)).toEqual(expected);
  });
}

describe("formulas", () => {
  test.each([
    ["So $x_1 * y_2 * z$ holds.", "x_1 * y_2 * z"],
    ["Pay $5 and let $ a + 1 $ be.", "a + 1"],
    ["Then \\(2 \\times y\\).", "2 \\times y"],
    ["$$\na^2\n+ b^2\n- c\n$$", "a^2\n+ b^2\n- c"],
    ["\\[\n\\{a\\} = b\n\\]", "\\{a\\} = b"],
    ["```math\ny = 2x\n```", "y = 2x"],
    ["\\begin{cases}a\\\\b\\end{cases}", "\\begin{cases}a\\\\b\\end{cases}"],
    ["$$\na = 1\n\nb = 2\n$$", "a = 1\n\nb = 2"],
    ["设$x=2$，则", "x=2"],
  ])("%j", (input, formula) => {
    for (const format of PROSE) expect(sourcesOf("math", format, input)).toEqual([formula]);
  });

  test("a number between dollar signs is a number", () => {
    expect(normalize({ markdown: "It is $1.5$." }).text).toBe("It is one point five.");
  });

  test.each([
    ...["$5 and $10", "$5-$10", "from $3 to 4$", "US$5/US$6", "$5,$6", "de $3 a 4$", "5 $ + 10 $", "$5 (US$)"],
    ...["**$5** or **6$**", "$5，优惠价4$", "$5/US$ or so", "$5\n6$", "A = $ 5, B = $ 6", "$ 5 + $ 3"],
  ])("%j has prices", (input) => {
    for (const format of PROSE) expect(normalize({ [format]: input }).text).toMatch(/(?:five|three) (?:U S )?dollars/);
  });

  test.each(["$HOME and $PATH", "$HOME/$USER", "$A:$B", "$$ or $$$", "\\(see above\\)", "\\[sic\\]", "`$x$`"])(
    "%j is no formula",
    (markdown) => expect(sourcesOf("math", "markdown", markdown)).toEqual([]),
  );
});

describe("reasoning, tool calls and control tokens", () => {
  skips(ALL, [
    "⟦<think>a < b\n\n# <c></think>⟧Yes.",
    "Well ⟦<thinking> let me see now </thinking>⟧ yes.",
    'Wait.⟦<tool_call>{"a": 1}</tool_call>⟧⟦<|im_end|>⟧',
    '⟦[TOOL_CALLS][{"a": "]"}]⟧ Done.',
    "⟦[INST]⟧ Hi ⟦[/INST]⟧",
    "⟦<|channel|>analysis<|message|>a<|end|>⟧⟦<|start|>assistant⟧⟦<|channel|>final⟧⟦<|message|>⟧Yes.",
    "so⟦</think>⟧Yes.",
    "Yes. ⟦<reasoning>never closed⟧",
  ]);
  skips(PROSE, ["Yes.⟦</s>⟧", "The <think> tag opens it.", "A **<think>** tag.", "a <| b |> c"]);
  skips(["markdown"], ["Use `<think>x` here.", "```\n<think>\n```\nYes.", "<s>old</s> new"]);
  skips(["ssml"], ["<!-- <think> --><s>a</s>", '<sub alias="a [1].">b</sub>']);
  skips(PROSE, ["<think>a</think>"], []);
});

describe("citations", () => {
  skips(ALL, [
    "It has 500⟦[4]⟧ rooms⟦[1]⟧⟦[2]⟧ and parks ⟦[1, 2]⟧.",
    "It grew ⟦[1-3], ⟧⟦[5]⟧. It fell.⟦[^1]⟧",
    "It rose⟦【4:0†source】⟧ ⟦[doc1]⟧ again⟦[citation needed]⟧.",
    "It has 40 ⟦[2](https://a.example/b)⟧ rooms.",
    "It was clear.⟦¹⁴⟧ In 1715⟦³⟧ the study⟦²⟧ cost $5⟦²⟧.",
    "Wow!⟦[1]⟧ Yes.",
    "Use a[1], args[2], m[1][2] and my_list[3].",
    "It is continuous on [1, 5] and [0, 1].",
    "Press [1] for sales, [2] for help.",
    "Menu: [1] Sales [2] Help",
    "The scores were [8, 9] and the ages [3, 5]. Sort nums [1, 2].",
    "Take 20 mg⟦¹⟧ daily (⟦[1](/a), ⟧⟦[2](/b)⟧).",
    "[1] Smith wrote it.",
    "We found [3](/results) items.",
    "It is 5 m², x², 10³, 2¹⁰, 125², (a+b)², mc², 3 in.², Ca²⁺, ¹⁴C, 5 miles² or sin²x.",
  ]);
  skips(
    ["markdown"],
    ["In 1715⟦<sup>3</sup>⟧ it ended.⟦<sup>[1]</sup>⟧", "- [ ] a\n- [x] b", "Say `it [1]`.", "m<sup>2</sup>"],
  );

  test.each([
    ["It has 500[4] rooms.", /five hundred, \[four\], rooms/],
    ["It has 40 [2](/b) rooms.", /forty, \[two\], rooms/],
    ["It had 900<sup>3</sup> men.", /nine hundred, \[three\], men/],
  ])("one that is spoken stands apart: %j", (markdown, spoken) => {
    expect(normalize({ markdown, skip: [] }).text).toMatch(spoken);
  });
});

describe("code and tables", () => {
  skips(PROSE, ["Run:\n⟦```js\na\n\nb\n```⟧\nDone.", "Run `a` now."], ["code"]);
  skips(["markdown"], ["a\n\n⟦<pre>b</pre>⟧", "| a |\n|-|\n| b |"], ["code"]);
  skips(["markdown"], ["⟦a | b\n-|-\n1 | 2\n⟧Done.", "a | b\nc", "⟦<table><tr><td>5</td></tr></table>⟧"], ["tables"]);
  skips(["text"], ["⟦| a | b |\n|-|-|\n| 1 | 2 |⟧\nDone.", "|x| is 5"], ["tables"]);
});

describe("text as it is pasted", () => {
  test.each([
    ["a diffi-\ncult vil-\r\n  lage", "a difficult village"],
    ["a well-\nknown, high-\ner wall", "a well-known, higher wall"],
    ["an Anglo-\nSaxon out-of-\ndate e-\nbook", "an Anglo-Saxon out-of-date e-book"],
    ["diffi-\x1b[0m\ncult", "difficult"],
    ["pre-\nand post-war", "pre- and post-war"],
  ])("%j", (input, spoken) => {
    for (const format of PROSE) expect(normalize({ [format]: input }).text).toBe(spoken);
  });

  test.each([
    ["Sizes\n- 20\n- 5\nThen go.", "Sizes. twenty. five. Then go."],
    ["• tape\n• thick\n  paper", "tape. thick paper"],
    ["Do this\n1) mix\n2) bake", "Do this. one) mix. two) bake"],
    ["Your balance is\n- 12 EUR.", "Your balance is minus twelve euros."],
    ["He came\n- and left.", "He came - and left."],
    ["Lows:\n- -5\n- 3", "Lows: minus five. three"],
    ["Low:\n-5", "Low: minus five"],
  ])("lists in plain text: %j", (text, spoken) => expect(normalize({ text }).text).toBe(spoken));

  test.each(["2*3*4", "a * b * c", "$5*3 = $15 and 2*4", "a*b*c", "x*y + y*z", "length*width*height"])(
    "%j has no emphasis",
    (markdown) => expect(normalize({ markdown })).toEqual(normalize({ text: markdown })),
  );
});
