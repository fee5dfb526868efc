import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decode, StreamDecoder } from "../../src/read/decode.js";

const utf8 = (text: string) => Buffer.from(text);
const utf16le = (text: string) => Buffer.from(text, "utf16le");
const utf16be = (text: string) => utf16le(text).swap16();
const utf32le = (text: string) => Buffer.from(Uint32Array.from([...text], (char) => char.codePointAt(0) ?? 0).buffer);
const utf32be = (text: string) => utf32le(text).swap32();
const bytes = (latin1: string) => Buffer.from(latin1, "latin1");
const declaring = (label: string) => `<?xml version="1.0" encoding="${label}"?>`;

function streamed(input: Buffer, charset?: string, size = 1, lang?: string) {
  const decoder = new StreamDecoder(charset, lang);
  let text = "";
  for (let index = 0; index < input.length; index += size) text += decoder.write(input.subarray(index, index + size));
  return text + decoder.end();
}

function expectText(input: Buffer, charset: string | undefined, text: string) {
  expect(decode(input, charset)).toBe(text);
  for (const size of [1, 3, 1000]) expect(streamed(input, charset, size)).toBe(text);
}

describe.each(Object.entries({ utf8, utf16le, utf16be, utf32le, utf32be }))("%s", (name, encode) => {
  test.each(["<speak>€5 👍 你好</speak>", "5", "“Hi” there", "Привет, мир", "\r\nA 好"])("%j", (text) => {
    expectText(encode(text), undefined, text);
    expectText(encode(text), name, text);
    expectText(encode(`\ufeff${text}`), "iso-8859-1", text);
  });

  test("any text after a byte order mark", () => {
    fc.assert(
      fc.property(fc.string({ unit: "grapheme" }), (text) => expectText(encode(`\ufeff${text}`), undefined, text)),
      { seed: 3, numRuns: 50 },
    );
  });
});

test.each<[string, Buffer, string | undefined, string]>([
  ["nothing", bytes(""), undefined, ""],
  ["a stray NUL", bytes("a\0 stray one"), undefined, "a\0 stray one"],
  ["the header's charset", bytes("\xcc\xe8\xf0"), "Windows-1251", "Мир"],
  ["Latin-1 as Windows-1252", bytes("\x805 \x93x\x94"), "ISO-8859-1", "€5 “x”"],
  ["Shift JIS", bytes("\x93\xfa\x96\x7b"), "Shift_JIS", "日本"],
  ["GBK that is UTF-8 by chance", bytes("\xd0\xa1"), "gbk", "小"],
  ["ISO-2022-JP", bytes("\x1b$BF|K\\\x1b(B"), "iso-2022-jp", "日本"],
  ["UTF-16 without ASCII", utf16le("你好世界"), "utf-16", "你好世界"],
  ["a declaration", bytes(`\n${declaring("iso-8859-15")}\xa4`), undefined, `\n${declaring("iso-8859-15")}€`],
  ["a declaration under a UTF-8 header", bytes(`${declaring("koi8-r")}\xc4\xc1`), "utf-8", `${declaring("koi8-r")}да`],
  ["the header over a declaration", bytes(`${declaring("koi8-r")}\xe4\xe0`), "cp1251", `${declaring("koi8-r")}да`],
  ["UTF-8 declared as UTF-16", utf8(`${declaring("UTF-16")}é`), undefined, `${declaring("UTF-16")}é`],
  ["UTF-8 sent as UTF-16", utf8("<speak>é</speak>"), "utf-16", "<speak>é</speak>"],
  ["plain words sent as UTF-16", utf8("Pay $5"), "utf-16", "Pay $5"],
  ["UTF-16 declared as UTF-8", utf16le(`${declaring("UTF-8")}é`), "utf-8", `${declaring("UTF-8")}é`],
  ["UTF-8 sent as Latin-1", utf8("café €5"), "latin1", "café €5"],
  ["UTF-8 sent as GB2312", utf8("你好世界和平"), "gb2312", "你好世界和平"],
  ["Windows-1252 sent as UTF-8", bytes("caf\xe9"), "utf-8", "café"],
])("reads %s", (_name, input, charset, text) => expectText(input, charset, text));

const C1 = new Map([..."€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ"].map((char, index) => [char, 0x80 + index]));
const windows1252 = (text: string) => Buffer.from([...text].map((char) => C1.get(char) ?? char.charCodeAt(0)));

test.each([
  "It’s “€5” – or £3½… ©2020 Acme™, 20°C ±2, 5 µm, 3×4 m², § 7",
  "£5bn, £20million or ¥300—“¼”",
  "« Où est l’œuvre créée à Noël ? » Ça coûte 5\u00a0€, jusqu’à l’été.",
  "„Größe“ der Straße, ÄRGER, GRÖßE, süß",
  "¿Él está aquí? ¡Sí! 1º, 2ª, pingüino",
  "A informação é da irmã, não? AÇÃO",
  "Så är det på en ö. Hyvää yötä, þú",
  '{"text":"café","lang":"fr"}',
  '"uno\\n¿Qué?\\nÉl"',
  "<s>é</s><s>€</s>",
  "The 1990’s: 5”x7”, 5½”, 5°–7°, £5–£9, 3‰, in 1995—and 2 cm³, x³, la 1ère, 5\u00a0µm, “No. 5”…",
  "naïve façade, résumé’s “é” •",
])("reads undeclared Windows-1252: %s", (text) => expectText(windows1252(text), undefined, text));

test.each<[string, Buffer, RegExp, string?]>([
  ["Shift JIS", bytes("\x82\xb1\x82\xf1\x82\xc9\x82\xbf\x82\xcd"), /not UTF-8.*Windows-1252/],
  ["Shift JIS kanji", bytes("\x93\xfa\x96\x7b\x8c\xea"), /not UTF-8/],
  ["Shift JIS 5円", bytes("5\x89~"), /not UTF-8/],
  ["Shift JIS 2024年", bytes("2024\x94N"), /not UTF-8/],
  ["Shift JIS 5分", bytes("5\x95\xaa"), /not UTF-8/],
  ["EUC-KR 5원", bytes("5\xbf\xf8"), /not UTF-8/],
  ["Windows-1250 5 zł", bytes("5 z\xb3"), /not UTF-8/],
  ["Windows-1251", bytes("<s>\xcf\xf0\xe8\xe2\xe5\xf2</s>"), /not UTF-8/],
  ["a short Windows-1251 word", bytes("5 \xf0\xf3\xe1."), /not UTF-8/],
  ["Windows-1250 Polish", bytes("5 z\xb3otych"), /not UTF-8/],
  ["Windows-1250 Czech", bytes("P\xf8\xedli\x9a"), /not UTF-8/],
  ["Windows-1254", bytes("g\xfcnayd\xfdn"), /not UTF-8/],
  ["Mac Roman", bytes("caf\x8e"), /not UTF-8/],
  ["code page 437", bytes("caf\x82"), /not UTF-8/],
  ["GBK", bytes("\xc4\xe3\xba\xc3"), /not UTF-8/],
  ["EUC-KR", bytes("\xbe\xc8\xb3\xe7"), /not UTF-8/],
  ["UTF-8, then Windows-1252", bytes("caf\xc3\xa9 caf\xe9 ok"), /byte 0xE9 at offset 9/],
  ["Windows-1252, then UTF-8", bytes("caf\xe9 caf\xc3\xa9"), /mixes UTF-8/],
  ["Windows-1252, then Czech UTF-8", Buffer.concat([bytes("caf\xe9 "), utf8("tři")]), /mixes UTF-8/],
  ["Windows-1252, then Chinese UTF-8", Buffer.concat([bytes("caf\xe9 "), utf8("長")]), /mixes UTF-8/],
  ["Windows-1252 after a UTF-8 mark", bytes("\xef\xbb\xbfcaf\xe9 ok"), /byte 0xE9/],
  ["UTF-8 cut after one byte", bytes("caf\xc3"), /cut off/],
  ["UTF-8 cut after two bytes", bytes("5 \xe2\x82"), /cut off/],
  ["Chinese UTF-8 cut off", utf8("你好").subarray(0, 5), /cut off/],
  ["UTF-16 cut off", utf16le("\ufeffab").subarray(0, 5), /UTF-16LE/],
  ["a lone surrogate", utf16le("\ufeffa\ud83db"), /UTF-16LE/],
  ["UTF-32 out of range", bytes("\xff\xfe\0\0\0\0\x11\0"), /UTF-32/],
  ["bytes that the charset lacks", bytes("a \x82"), /SHIFT_JIS/, "sjis"],
  ["an image", bytes("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0"), /binary/],
  ["gzip", bytes("\x1f\x8b\x08\0\0\0\0\0\0\x03"), /binary/],
])("refuses %s", (_name, input, message, charset) => {
  const refusal = expect.objectContaining({ status: 400, code: "invalid-encoding" });
  expect(() => decode(input, charset)).toThrow(message);
  expect(() => decode(input, charset)).toThrow(refusal);
  expect(() => streamed(input, charset)).toThrow(refusal);
});

test.each([
  ["5\x89~", "ja-JP", 'shift_jis, in which it would read "5円"'],
  ["5 z\xb3", "pl", 'windows-1250, in which it would read "zł"'],
  ["\xe8as", "CS_cz", 'windows-1250, in which it would read "čas"'],
  ["5 \xe8 6", "ru", 'windows-1251, in which it would read "и"'],
  ["5 ki\xfei", "tr", 'windows-1254, in which it would read "kişi"'],
  ["5\xd4\xaa", "zh", 'gbk, in which it would read "元"'],
  ["5\xa4\xb8", "zh-TW", 'big5, in which it would read "5元"'],
  ['<speak xml:lang="cs">\xe8as', "fr", "windows-1250"],
  ['{"lang": "cs", "text": "\xe8as"}', undefined, "windows-1250"],
])("refuses %j in %s, and names the code page of the language", (input, lang, message) => {
  expect(() => decode(bytes(input), undefined, lang)).toThrow(message);
  expect(() => streamed(bytes(input), undefined, 1, lang)).toThrow(message);
});

test.each([
  ["„Kraków” €5", "pl"],
  ["très", "fr"],
  ['<speak xml:lang="fr">très <lang xml:lang="cs">ano</lang>', "cs"],
])("reads %j in %s, where no code page would read it otherwise", (text, lang) => {
  expect(decode(windows1252(text), undefined, lang)).toBe(text);
  expect(streamed(windows1252(text), undefined, 1, lang)).toBe(text);
});

test.each([
  ["5°", "zh"],
  ["5 μm", "ja"],
  ["5 și 6", "ro"],
])("reads UTF-8 %j in %s", (text, lang) => {
  expect(decode(utf8(text), undefined, lang)).toBe(text);
});

test("refuses an unknown encoding by name", () => {
  const refusal = expect.objectContaining({ status: 415, message: expect.stringContaining('"klingon"') });
  expect(() => decode(utf8("hi"), "klingon")).toThrow(refusal);
  expect(() => streamed(utf8(declaring("klingon")))).toThrow(refusal);
});

test("a stream holds back no more than an unfinished character", () => {
  const decoder = new StreamDecoder();
  expect(decoder.write(utf8("Hi"))).toBe("Hi");
  const reused = bytes(" \xe2\x82");
  expect(decoder.write(reused)).toBe(" ");
  reused.fill(0);
  expect(decoder.write(bytes("\xac"))).toBe("€");
  expect(new StreamDecoder().write(utf8("<s"))).toBe("<s");
  expect(new StreamDecoder().write(utf8("好"))).toBe("好");
  expect(new StreamDecoder().write(bytes("caf\xe9 au"))).toBe("café au");
  expect(new StreamDecoder("utf-16le").write(utf16le("Hi. A"))).toBe("Hi. A");
});
