import { describe, expect, it } from "vitest";
import { normalize } from "../../../src/index.js";
import { codes, reads, rows, sayAs } from "../../support/readings.js";
import { splits } from "../romance/support.js";

describe("numbers alone", () => {
  reads(
    "text",
    "ar",
    rows(`
      0 => صفر
      2000 => ألفان
      12000 => اثنا عشر ألفاً
      200000 => مئتا ألف
      103250 => مئة وثلاثة آلاف ومئتان وخمسون
      2002002 => مليونان وألفان واثنان
      ٤٫٢٥ => أربعة وخمسة وعشرون من مئة
      4,5 => أربعة وخمسة من عشرة
      105.20 => مئة وخمسة فاصلة عشرون
      5.20 => خمسة فاصلة عشرون
      %4,25 => أربعة وخمسة وعشرون من مئة في المئة
    `),
  );
});

describe("say-as", () => {
  reads("ssml", "ar", [
    [sayAs("ordinal", "21"), "الحادي والعشرون"],
    [`الغرفة ${sayAs("ordinal", "12")}`, "الغرفة الثانية عشرة"],
    [sayAs("characters", "أبج"), "ألِف باء جيم"],
    [sayAs("fraction", "3/7"), "ثلاثة أسباع"],
    [sayAs("time", "3:30 م"), "الثالثة والنصف مساءً"],
    [sayAs("date", "1445/9/12"), "الثاني عشر من رمضان ألف وأربعمئة وخمسة وأربعين"],
    [sayAs("currency", "SAR 2.02"), "ريالان سعوديان وهللتان"],
    [`بعد ${sayAs("unit", "2 ft")}`, "بعد قدمين"],
    // The noun is outside the element, and so cannot become a dual.
    [`بعد ${sayAs("cardinal", "2")} دقيقة`, "بعد اثنتين دقيقة"],
    ["بـ<emphasis>20</emphasis> ريالاً", "بعشرين ريالاً"],
  ]);
});

describe("regions", () => {
  reads("text", "ar-SY", [["في 5/1/2024", "في الخامس من كانون الثاني ألفين وأربعة وعشرين"]]);
  reads("text", "ar-DZ", [["في 5/8/2024", "في الخامس من أوت ألفين وأربعة وعشرين"]]);
  reads("text", "ar-MA", [["السعر 1.500,50 د.م", "السعر ألف وخمسمئة درهم مغربي وخمسون سنتيماً"]]);
  reads("text", "ar-LB", [["السعر 1,500 ل.ل", "السعر ألف وخمسمئة ليرة لبنانية"]]);
  reads("text", "ar-EG", [["السعر 5 ج", "السعر خمسة جنيهات مصرية"]]);
});

it("follows the options for the clock and the order of a date", () => {
  expect(normalize({ text: "الساعة 15", lang: "ar", clock: "12" }).text).toBe("الساعة الثالثة مساءً");
  expect(normalize({ text: "في 3/4/2025", lang: "ar", dateOrder: "mdy" }).text).toContain("الرابع من مارس");
});

it.each([
  ["a case after an unknown verb", "رمّم 20 بيتاً"],
  ["the gender of an unknown plural", "هناك 3 دروع"],
  ["a two before an unknown word", "هناك 2 فلفل"],
])("warns of %s", (_, text) => {
  expect(codes(normalize({ text, lang: "ar" }))).toEqual(["partial-language"]);
});

describe("sentence ends", () => {
  splits(
    "ar",
    `
      هل وصل الطلب؟ | نعم، وصل أمس.
      قال د. أحمد إن الحالة مستقرة. | شكراً لك.
      تأسست عام 2003م. | ثم توسعت.
      السعر 3.5 ريال. | هل تريد المتابعة؟
      دفعت 50 ر.س. عن كل ليلة.
      دفعت 50 ر.س. | ثم غادرت.
      بني عام 300 ق.م. في عهد البطالمة.
    `,
  );
});
