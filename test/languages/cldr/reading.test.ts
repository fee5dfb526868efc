import { describe, expect, it } from "vitest";
import { read } from "./locale.js";

describe("readings that are sure", () => {
  it.each([
    // Numbers
    ["uk", "№ 5", "номер пʼять"],
    ["cs", "2 minuty", "dvě minuty"],
    ["da", "Der er 5 biler.", "Der er fem biler."],
    ["el", "Έχετε 5 μηνύματα.", "Έχετε πέντε μηνύματα."],
    ["fa", "۲۵۰۰۰ تومان", "بیست و پنج هزار تومان"],
    ["fi", "Odota 5 minuuttia.", "Odota viisi minuuttia."],
    ["cs", "-3,5", "minus tři čárka pět"],
    ["cs", "5 mil", "pět mil"],
    ["fa", "۱۲٫۵", "دوازده ممیز پنج"],
    // Ordinals
    ["ms", "ke-3", "ketiga"],
    ["da", "på 3. sal", "på tredje sal"],
    ["uk", "3-я", "третя"],
    // Dates
    ["uk", "у 1984 р. було", "у тисяча девʼятсот вісімдесят четвертому році було"],
    ["da", "i 1984", "i nittenhundrede og fireogfirs"],
    ["az", "1984 ildə", "min doqquz yüz səksən dördüncü ildə"],
    ["cs", "5. 3. 2024", "pátého března dva tisíce dvacet čtyři"],
    ["hr", "5. svibnja 2024. godine", "petog svibnja dvije tisuće dvadeset četvrte godine"],
    ["sr", "5. маја", "петог маја"],
    ["hu", "2024. március 5-én", "kétezerhuszonnégy március ötödikén"],
    ["lv", "2024. gada 5. maijs", "divi tūkstoši divdesmit ceturtā gada piektais maijs"],
    ["fi", "5.3.2024", "viides maaliskuuta kaksituhattakaksikymmentäneljä"],
    ["ca", "1 d’abril", "u d’abril"],
    ["th", "5 ม.ค. 2567", "ห้ามกราคมสองพันห้าร้อยหกสิบเจ็ด"],
    ["yue", "2024年3月5日", "二零二四年三月五日"],
    // Money
    ["uk", "21,02 грн", "двадцять одна гривня дві копійки"],
    ["cs", "1 250 000 Kč", "jeden milion dvě stě padesát tisíc korun"],
    ["ca", "2,5 mil €", "dos coma cinc mil euros"],
    ["cs", "2 mil. Kč", "dva miliony korun"],
    ["da", "kr. 50", "halvtreds kroner"],
    ["is", "99¢", "núll komma níu níu Bandaríkjadalir"],
    ["ro", "20 RON", "douăzeci de lei"],
    ["sw", "TSh 500", "shilingi mia tano"],
    // Measures
    ["uk", "-5 °C", "мінус пʼять градусів Цельсія"],
    ["th", "10.50 บาท", "สิบจุดห้าศูนย์ บาท"],
    ["bg", "2 кг", "два килограма"],
    ["ro", "1 h", "o oră"],
    ["hu", "2 km", "két kilométer"],
    ["he", "1 km, 2 h", "קילומטר אחד, שעתיים"],
    ["sw", "5 km", "kilomita tano"],
    ["th", "15%", "สิบห้าเปอร์เซ็นต์"],
  ])("%s: %s", (lang, input, text) => {
    expect(read(lang, input)).toEqual({ text, codes: [], sentences: 1 });
  });
});

describe("readings in doubt", () => {
  it.each([
    ["uk", "1 книга", "одна книга"],
    ["uk", "14:05", "чотирнадцять нуль пʼять"],
    ["uk", "з 5 друзями", "з пʼять друзями"],
    ["uk", "на 5-й вулиці", "на пʼятий вулиці"],
    ["cs", "s 5 kg", "s pět kilogramů"],
    ["fi", "500 m päästä", "viisisataa metriä päästä"],
    ["fi", "5:n kanssa", "viisi:n kanssa"],
    ["et", "3. korrusel", "kolmas korrusel"],
    ["hu", "2 üzenet", "két üzenet"],
    ["ro", "a 2-a oară", "a doi-a oară"],
    ["sw", '<say-as interpret-as="duration">P2Y</say-as>', "miaka mbili"],
    ["sw", "watu 2 walikuja", "watu mbili walikuja"],
    ["yue", "2個人，第2個", "兩個人，第二個"],
    ["da", "Det var 1984.", "Det var tusind nihundrede og fireogfirs."],
    ["is", "þann 5. mars", "þann fimmti mars"],
    ["kl", "21", "marlunnik qulillit ataaseq"],
    ["ff", "10001", "goʼo ɓolum ɓolum ɓolum goʼo"],
    ["uk", "у XIX столітті", "у XIX столітті"],
    ["cs", "Karel IV. vládl", "Karel IV. vládl"],
    ["da", "tag f.eks. toget", "tag f.eks. toget"],
    ["fi", "esim juna", "esim juna"],
    ["he", "ד״ר כהן", "ד״ר כהן"],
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
  expect(read("cs", "Čekal 5 min. Pak odešel.")).toMatchObject({ text: "Čekal pět minut. Pak odešel.", sentences: 2 });
});

it.each([
  ["cs", "V Praze je nové CD a tričko XL."],
  ["da", "I dag kommer I hjem."],
  ["hu", "Ez jó. Az is."],
])("%s has nothing to warn of in %s", (lang, text) => expect(read(lang, text)).toMatchObject({ text, codes: [] }));
