import { describe, expect, it } from "vitest";
import { normalize } from "../../../src/pipeline/normalize.js";

function read(lang: string, input: string) {
  const { text, warnings, sentences } = normalize(input.includes("<") ? { lang, ssml: input } : { lang, text: input });
  return { text, codes: [...new Set(warnings.map(({ code }) => code))], sentences: sentences.length };
}

describe("readings that are sure", () => {
  it.each([
    // Numbers
    ["pl", "11,4 stopnia", "jedenaście przecinek cztery stopnia"],
    ["cs", "-3,5", "minus tři čárka pět"],
    ["ru", "0,5 л", "ноль целых пять десятых литра"],
    ["ru", "3 тыс. человек", "три тысячи человек"],
    ["cs", "5 mil", "pět mil"],
    ["tr", "1.250.000", "bir milyon iki yüz elli bin"],
    ["hi", '<say-as interpret-as="cardinal">१२</say-as>', "बारह"],
    ["fa", "۱۲٫۵", "دوازده ممیز پنج"],
    ["ko", "사과 3개를", "사과 세 개를"],
    ["pl", "2 minuty", "dwie minuty"],
    ["ru", "№ 5", "номер пять"],
    // Ordinals
    ["ru", "3-й дом, 2-я улица, в 90-х", "третий дом, вторая улица, в девяностых"],
    ["ru", "из 2-х", "из двух"],
    ["uk", "3-я", "третя"],
    ["nl", '<say-as interpret-as="ordinal">3</say-as>', "derde"],
    ["tr", "3. sınıf", "üçüncü sınıf"],
    ["id", "ke-3", "ketiga"],
    ["hi", "5वीं", "पाँचवीं"],
    // Dates
    ["ru", "05.03.2024", "пятое марта две тысячи двадцать четвертого года"],
    ["ru", "родился 3 мая 1984 года", "родился третьего мая тысяча девятьсот восемьдесят четвертого года"],
    ["ru", "в марте 2024 г. было", "в марте две тысячи двадцать четвертого года было"],
    ["ru", "в 1984 г. и к 2030 году", "в тысяча девятьсот восемьдесят четвертом году и к две тысячи тридцатому году"],
    ["ru", "в мае 5 человек", "в мае пять человек"],
    ["pl", "5 marca 2024 r.", "piątego marca dwa tysiące dwudziestego czwartego roku."],
    ["cs", "5. 3. 2024", "pátého března dva tisíce dvacet čtyři"],
    ["hr", "5. svibnja 2024. godine", "petog svibnja dvije tisuće dvadeset četvrte godine"],
    ["sr", "5. маја", "петог маја"],
    ["hu", "2024. március 5-én", "kétezerhuszonnégy március ötödikén"],
    ["lv", "2024. gada 5. maijs", "divi tūkstoši divdesmit ceturtā gada piektais maijs"],
    ["fi", "5.3.2024", "viides maaliskuuta kaksituhattakaksikymmentäneljä"],
    ["nl", "in 1984", "in negentienvierentachtig"],
    ["ca", "1 d’abril", "u d’abril"],
    ["ko", "2024년 6월 5일에", "이천이십사년 유월 오일에"],
    ["vi", "ngày 5 tháng 4", "ngày năm tháng tư"],
    ["th", "5 ม.ค. 2567", "ห้ามกราคมสองพันห้าร้อยหกสิบเจ็ด"],
    ["yue", "2024年3月5日", "二零二四年三月五日"],
    // Money
    ["ru", "21,02 ₽", "двадцать один рубль две копейки"],
    ["ru", "до 21 руб", "до двадцати одного рубля"],
    ["ru", "2,5 млн руб", "два миллиона пятьсот тысяч рублей"],
    ["ru", "2 CZK", "две чешские кроны"],
    ["ru", "-0,01 ₽", "минус одна копейка"],
    ["cs", "2 mil. Kč", "dva miliony korun"],
    ["da", "kr. 50", "halvtreds kroner"],
    ["nl", "€ 12,50", "twaalf euro en vijftig cent"],
    ["is", "99¢", "núll komma níu níu Bandaríkjadalir"],
    ["ro", "20 RON", "douăzeci de lei"],
    ["ar", "2 EGP", "جنيهان مصريان"],
    ["sw", "TSh 500", "shilingi mia tano"],
    // Measures
    ["ru", '<say-as interpret-as="unit">2 km</say-as>', "два километра"],
    ["ru", "от 5 до 10 км", "от пяти до десяти километров"],
    ["ru", "через 1 мин. будет", "через одну минуту будет"],
    ["ru", "100 Мбит/с", "сто мегабит в секунду"],
    ["ru", "7 л/100 км", "семь литров на сто километров"],
    ["ru", "5 с половиной", "пять с половиной"],
    ["ru", '<say-as interpret-as="unit">5 с</say-as>', "пять секунд"],
    ["bg", "2 кг", "два килограма"],
    ["sv", "1 h och 1 kg", "en timme och ett kilogram"],
    ["ro", "1 h", "o oră"],
    ["hu", "2 km", "két kilométer"],
    ["nl", "5-10 kg", "vijf tot tien kilogram"],
    ["he", "1 km, 2 h", "קילומטר אחד, שעתיים"],
    ["tr", "%50", "yüzde elli"],
    ["sw", "5 km", "kilomita tano"],
    ["th", "15%", "สิบห้าเปอร์เซ็นต์"],
  ])("%s: %s", (lang, input, text) => {
    expect(read(lang, input)).toEqual({ text, codes: [], sentences: 1 });
  });
});

describe("readings in doubt", () => {
  it.each([
    ["ru", "1 книга", "одна книга"],
    ["ru", "14:05", "четырнадцать ноль пять"],
    ["pl", "3. miejsce", "trzecie miejsce"],
    ["cs", "do 5 km", "do pět kilometrů"],
    ["ka", '<say-as interpret-as="ordinal">3</say-as>', "სამი"],
    ["kl", "5 km", "tallimat km"],
  ])("%s: %s", (lang, input, text) => {
    expect(read(lang, input)).toEqual({ text, codes: ["partial-language"], sentences: 1 });
  });

  it("says which symbol it left unspoken", () => {
    expect(read("kl", "5%").codes).toEqual(["partial-language", "unspoken-text"]);
  });
});

it("ends a sentence after a number or a unit when a capital follows", () => {
  expect(read("cs", "Bylo jich 5. Pak odešli.")).toMatchObject({ text: "Bylo jich pět. Pak odešli.", sentences: 2 });
  expect(read("ru", "Ждал 5 мин. Потом ушёл.")).toMatchObject({ text: "Ждал пять минут. Потом ушёл.", sentences: 2 });
});
