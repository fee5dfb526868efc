// Generators of documents, for the properties of the reader and of rendering.
import fc from "fast-check";

const TEXTS = [
  ...[
    "word",
    "Two words. ",
    " ",
    "\r\n",
    "12",
    " $6.75 ",
    "IV",
    " chapter ",
    "Dr. ",
    "5 kg",
    "é😀",
    "日本",
    ", ",
    "?",
    "m",
  ],
  ...[
    "&amp;",
    "&#x1F600;",
    "&nbsp;",
    "&eacute;",
    " & ",
    "R&D ",
    " 3 < 5 ",
    " a<b, ",
    "]]>",
    "\u0007",
    "\f",
    "&what;",
    "'\"",
  ],
  ...["&co;", "&tagged;", "<![CDATA[1 < 2 ]] &]]>", "<!-- a -- b -->", "<?pi ?>", "**bold** ", "\n- item\n"],
];
const EMPTY = [
  ...['<break time="1s"/>', "<break time=2s />", '<mark name="a"/>', "<mark name=“b”/>", '<bookmark mark="x&y"/>'],
  ...["<amazon:breath/>", '<RATE SPEED="3"/>', '<mstts:silence type="Leading" value="1s"/>', '<sub alias="3 M"/>'],
  "<math><msup><mi>a</mi><mn>2</mn></msup><mo>+</mo><mfrac><mn>1</mn><mi>b</mi></mfrac></math>",
  "<ruby>字<rp>(</rp><rt>ji</rt><rp>)</rp></ruby>",
  '<audio src="a.wav">2 beeps<desc>a door</desc></audio>',
];
const WRAPPERS = [
  ...["p", "s", "w", "emphasis", 'prosody rate="+10%"', 'voice name="v"', 'lang xml:lang="de"', 'lang xml:lang="tlh"'],
  ...['say-as interpret-as="characters"', 'say-as interpret-as="cardinal"', 'say-as interpret-as="name"', "SPELL"],
  ...['say-as interpret-as="expletive"', 'sub alias="a < 2"', 'phoneme ph="x"', 'audio src="b.wav"', "metadata"],
  ...[
    'amazon:effect name="whispered"',
    "x:unknown y:z='1'",
    "mstts:markdown",
    'lang xml:lang="tlh" onlangfailure="ignoretext"',
  ],
];
const DOCTYPE = `<!DOCTYPE speak [<!ENTITY co "Acme 2"><!ENTITY tagged 'a <emphasis>&co;</emphasis><break/> b'>]>`;

const { content } = fc.letrec<{ content: string; element: string }>((tie) => ({
  element: fc
    .tuple(fc.constantFrom(...WRAPPERS), tie("content"))
    .map(([tag, inner]) => `<${tag}>${inner}</${tag.split(" ")[0]}>`),
  content: fc
    .array(fc.oneof({ maxDepth: 3 }, fc.constantFrom(...TEXTS), fc.constantFrom(...TEXTS, ...EMPTY), tie("element")), {
      maxLength: 5,
    })
    .map((parts) => parts.join("")),
}));

export const documents = fc
  .tuple(fc.constantFrom("", DOCTYPE, `\ufeff<?xml version="1.1"?>\n${DOCTYPE}`), fc.nat(4), content, content)
  .map(([prolog, shape, first, second]) => {
    const shapes = [
      `<speak>${first}${second}</speak>`,
      first + second,
      `<speak xml:lang="en-GB">${first}</speak>${second}`,
      `<speak>${first}</speak>\n<speak xml:lang="fr">${second}</speak>`,
      `<speak startmark="a" endmark="b">${first}${second}</speak>`,
    ];
    return prolog + shapes[shape];
  });

/** Pieces of markup in any order; few of these are well-formed. */
export const scraps = fc
  .array(
    fc.constantFrom(
      ...TEXTS,
      ...EMPTY,
      ...[
        "<",
        ">",
        "</",
        "/>",
        "<s",
        "<s>",
        "</s>",
        "<break",
        " a=",
        '"',
        "'",
        "“",
        "”",
        "\\",
        "&",
        ";",
        "#",
        "<!",
        "--",
        "<?",
        "?>",
      ],
      ...["<?xml ", "<![CDATA[", "]", "<!DOCTYPE a [", "<!ENTITY e '", "&e;", "\ud800 ", "\u0085", "𐀀"],
    ),
    { maxLength: 10 },
  )
  .map((parts) => parts.join(""));

/** Cuts between code points, into pieces of the given lengths in turn. */
export function cut(input: string, lengths: number[]) {
  const chars = [...input];
  const chunks: string[] = [];
  while (chars.length > 0) chunks.push(chars.splice(0, lengths[chunks.length % lengths.length]).join(""));
  return chunks;
}
