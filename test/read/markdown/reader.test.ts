import { describe, expect, test } from "vitest";
import { eventsOf, show } from "./events.js";

const KINDS: Record<string, [string, string][]> = {
  emphasis: [
    ["**Stop** *here* __now__ _please_", "{Stop} ‹here› {now} ‹please›"],
    ["***both*** and **a *b* c**", "{both} and {a b c}"],
    ["***a** b*", "{a}‹ b›"],
    ["un**believ**able", "un{believ}able"],
    ["*over\ntwo lines*", "‹over two lines›"],
    ["snake_case_name", "snake_case_name"],
    ["**Note:**text", "{Note:}text"],
    ["**bold ** on", "{bold } on"],
    ["这是**“重点”**内容", "这是{“重点”}内容"],
    ["**cut off", "cut off"],
    ["**one\n\ntwo**", "one // two"],
    ["*terms apply", "*terms apply"],
    ["f**k and ****1234", "f**k and ****1234"],
    ["~~$5~~$3 ~gone~", "$5 $3 gone"],
  ],
  "signs that are not emphasis": [
    ["2 * 3 * 4", "2 * 3 * 4"],
    ["2*3*4", "2*3*4"],
    ["2**3 and 4**5", "2**3 and 4**5"],
    ["2*x + 3*y", "2*x + 3*y"],
    ["*so 2*3 it is*", "‹so 2*3 it is›"],
    ["5~10 or 20~30, ~5", "5~10 or 20~30, ~5"],
    ["https://a.example/_b_/c", "https://a.example/_b_/c"],
    ["**https://a.example/b**", "{https://a.example/b}"],
  ],
  "code, escapes and entities": [
    ["Run `a*b*c` or `` ` ``", "Run a*b*c or `"],
    ["a ` b", "a ` b"],
    ["\\*not\\* $5\\.50 C:\\dir", "*not* $5.50 C:\\dir"],
    ["&lt;&#36;&#x35;&euro; AT&T &nope;", "<$5€ AT&T &nope;"],
    ["one\\\ntwo  \nthree", "one two three"],
    ["```js\nlet *a* = 1\n# b\n```\nafter", "let *a* = 1 / # b // after"],
    ["````\n```\n````", "```"],
    ['```js title="a.js"\nb\n```', "b"],
    ["```It is 5 m\n```", "It is 5 m"],
    ["~~~\nnever closed", "never closed"],
    ["> ```\n> a\nb", "a // b"],
    ["- ```\n  a\n- b", "a // b"],
    ["```a``` b", "a b"],
    ["text\n\n    a *b* c\n    # d", "text // a *b* c / # d"],
  ],
  links: [
    ['[the *guide*](https://a.example/b_(c) "Title") ok', "the ‹guide› ok"],
    ["![a cat](cat.png) [![logo](a.png)](<b c>)", "a cat logo"],
    ["<https://a.example/*b*> <me@a.example>", "https://a.example/*b* me@a.example"],
    ["[docs][ref] [more][]\n\n[ref]: https://a.example 'T'", "docs more"],
    ["[a]: /b\n\nsee [A]", "see A"],
    ["a[i][j] [1][2] [Ctrl][C] [sic] [x] (y)", "a[i][j] [1][2] [Ctrl][C] [sic] [x] (y)"],
    ["[Ann]: Hello", "[Ann]: Hello"],
    ["[注]: 参见a.example的说明", "[注]: 参见a.example的说明"],
    ["[Price]: 5.50", "[Price]: 5.50"],
    ["Yes![^1] So[^a].\n\n[^1]: A note", "Yes! So. // A note"],
    [`![dot](data:image/png;base64,${"A".repeat(5000)}) ok`, "dot ok"],
    [`[a]: https://a.example/${"b".repeat(5000)}\nok`, "ok"],
  ],
  HTML: [
    ['a <b>b</b> <span class="c">d</span><br>e', "a {b} d e"],
    ["<div>\n  <p>one</p>\n\n    <p>two</p>\n</div>", "one // two"],
    ['<img src="a.png" alt="Tom &amp; Ann">', "Tom & Ann"],
    ["a <!-- no --> b\n\n<!--\nno\n\nno\n-->\nc", "a b // c"],
    ["a <!-- never closed", "a <!-- never closed"],
    ["<style>p { top: 0 }</style>\nok", "ok"],
    ["Dear <your name>, a List<String> of <things>", "Dear your name, a List String of things"],
    ["CO~2~ at ~5 km", "CO 2 at ~5 km"],
    ["10<sup>-2</sup> m<sup>3</sup> 1<sup>st</sup> a<sup>b</sup>", "10⁻² m³ 1st a b"],
    ["<!-- a -->*b\n    c", "*b c"],
    ["<answer>5</answer>", "5"],
    ["a<b and c>d, 1 < 2, <5", "a<b and c>d, 1 < 2, <5"],
  ],
  blocks: [
    ["# One #\ntext\n## C# ##\n#hashtag", "One // text // C# // #hashtag"],
    ["One\n===\nTwo\n---\ntext", "One // Two // text"],
    ["a\n\n* * *\n___\nb", "a // b"],
    ["a\r\nb\r\n\r\nc\rd", "a b // c d"],
    ["\ufeff# a", "a"],
    ["Buy:\n- a\n  b\n    * c\n+ d\nThat is all", "Buy: / a b / c / d / That is all"],
    ["- a\n\n    b *c*", "a // b ‹c›"],
    ["- [ ] a\n- [x] b\n- [x](c) d", "a / b / x d"],
    ["1. a\n   1) b\n   2) c\n2. d\n\ntext\n3. e", "a / b / c / d // text / e"],
    ["42.", "42."],
    ["1995. A good year", "1995. A good year"],
    ["It was in\n1995. Then", "It was in 1995. Then"],
    ["7. a\n8. b", "7. a / 8. b"],
    ["a\n> b\n> c\nd\n>\n> > e", "a // b c d // e"],
    ["> [!NOTE]\n> Mind", "NOTE / Mind"],
    [">5 items\n\n-5 degrees", ">5 items // -5 degrees"],
  ],
  tables: [
    ["| A | B |\n|:--|--:|\n| 5 | 200 |\n| 5 | m |\n\nafter", "A; B / 5; 200 / 5; m // after"],
    ["Costs:\n|A|B|\n|-|-|\n|**5**||\n||6|", "Costs: // A; B / {5} / 6"],
    ["A | B\n--- | ---\n1 | 2", "A; B / 1; 2"],
    ["| a\\|b | `c\\|d` | Yes. | e |", "a|b; c|d; Yes. / e"],
    ["> | a | b |\n> |---|---|\n> | c | d |", "a; b / c; d"],
    ["a | b\nc", "a | b c"],
    ["|x| = 5", "|x| = 5"],
  ],
};

describe.each(Object.entries(KINDS))("%s", (_kind, cases) => {
  test.each(cases.map(([markdown, shown]) => [JSON.stringify(markdown.slice(0, 60)), markdown, shown]))(
    "%s",
    (_name, markdown, shown) => {
      expect(show(eventsOf(markdown))).toBe(shown);
      expect(show(eventsOf(...markdown))).toBe(shown);
    },
  );
});

test("spans point into the Markdown, and only emphasis joins", () => {
  expect(eventsOf("*a*&amp;[b](c)")).toMatchObject([
    { type: "tag", start: 0, end: 1, joins: true },
    { type: "text", text: "a", start: 1, end: 2, scope: { lang: "en-US", style: { emphasis: "moderate" } } },
    { type: "tag", start: 2, end: 3, joins: true },
    { type: "text", text: "&", start: 3, end: 8 },
    { type: "tag", start: 8, end: 9 },
    { type: "text", text: "b", start: 9, end: 10 },
    { type: "tag", start: 10, end: 14 },
  ]);
  expect(eventsOf("[b](c)").filter((event) => event.type === "tag")).toMatchObject([
    { joins: false, opens: true },
    { joins: false, opens: false },
  ]);
});

test("a reference that was kept silent and is never defined draws a warning", () => {
  const warnings = (markdown: string) => eventsOf(markdown).filter((event) => event.type === "warning");
  expect(warnings("[yes][no]")).toMatchObject([{ code: "unspoken-text", message: expect.stringContaining("[no]") }]);
  expect(warnings("[yes][no]\n\n[No]: page")).toEqual([]);
});
