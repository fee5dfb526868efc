import { describe, expect, it } from "vitest";
import { date, range, say, time } from "./support.js";

describe("dates", () => {
  const may = (monthName, yearLink, day) =>
    date({ day, month: 5, year: "2024", monthName, yearLink, order: day && "day-first" });
  it.each([
    ["es", "«5 de Mayo del 2024»", may("Mayo", " del ", 5), "cinco de Mayo del dos mil veinticuatro"],
    ["es", "«5 de mayo, 2024»", may("mayo", ", ", 5), "cinco de mayo, dos mil veinticuatro"],
    ["es", "«5 mayo 2024»", may("mayo", " ", 5), "cinco de mayo de dos mil veinticuatro"],
    ["es", "«mayo 2024»", may("mayo", " "), "mayo dos mil veinticuatro"],
    ["pt", "«maio de 2024»", may("maio", " de "), "maio de dois mil e vinte e quatro"],
    ["de", "am «3. Jänner»", date({ day: 3, month: 1, monthName: "Jänner" }), "am dritten Jänner"],
    ["uk", "у «травні 2024»", may("травні"), "у травні дві тисячі двадцять четвертого року"],
    ["sl", "«5. maja»", date({ day: 5, month: 5, monthName: "maja" }), "petega maja"],
    ["en", "«10, 2024»", date({ day: 10, year: "2024", order: "month-first" }), "tenth twenty twenty four"],
    ["zh", "«3月5号»", date({ month: 3, day: 5 }), "三月五号"],
  ])("%s keeps what is written in %s", (tag, text, value, said) => expect(say(tag, text, value)).toBe(said));

  it.each([
    ["у «1984» р. було", "р.", {}, "у тисяча девʼятсот вісімдесят четвертому році було"],
    ["за «1984» рік", "рік", {}, "за тисяча девʼятсот вісімдесят четвертий рік"],
    ["«5.3.2000» р. було", "р.", { day: 5, month: 3 }, "пʼятого березня двохтисячного року було"],
    ["«5.3.2000» року", "року", { day: 5, month: 3 }, "пʼятого березня двохтисячного року"],
  ])("Ukrainian gives the year of %s its form and says its noun once", (text, written, fields, said) => {
    const yearNoun = { written, end: text.indexOf(written) + written.length - 2 };
    expect(say("uk", text, date({ year: /\d{4}/.exec(text)[0], yearNoun, ...fields }))).toBe(said);
  });

  it("says 年 once for two years", () => {
    const [first, last] = [date({ year: "2020" }), date({ year: "2024" })];
    expect(say("zh", "«2020-2024»年", range(["2020", first], ["2024", last]))).toBe("二零二零到二零二四年");
    expect(say("zh", "«2020年-2024年»", range(["2020年", first], ["2024年", last]))).toBe("二零二零年到二零二四年");
    expect(say("ja", "«2020»から2024年", first)).toBe("二千二十から2024年");
    expect(say("zh", "从«2020»到现在", first)).toBe("从二零二零年到现在");
  });
});

describe("times", () => {
  it.each([
    ["en", { hour: 8, minute: 0, military: true }, "oh eight hundred"],
    ["en", { hour: 0, minute: 5, military: true }, "zero oh five"],
    ["en", { hour: 14, minute: 30, military: true }, "fourteen thirty"],
    ["de", { hour: 8, minute: 0, military: true }, "acht Uhr"],
    ["en", { hour: 9, elided: true }, "nine"],
    ["de", { hour: 1, minute: 0, elided: true }, "ein"],
    ["de", { hour: 9, minute: 30, elided: true }, "neun Uhr dreißig"],
    ["fr", { hour: 9, elided: true }, "neuf"],
    ["ja", { hour: 25, minute: 30 }, "二十五時三十分"],
  ])("%s reads %j", (tag, fields, said) => expect(say(tag, "«0»", time(fields))).toBe(said));
});
