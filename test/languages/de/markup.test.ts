import { describe, expect, it } from "vitest";
import { normalize } from "../../../src/index.js";
import { reads, sayAs } from "../../support/readings.js";

describe("say-as", () => {
  reads("ssml", "de-DE", [
    [sayAs("cardinal", "1.234,5"), "eintausendzweihundertvierunddreißig Komma fünf"],
    [sayAs("cardinal", "XIV"), "vierzehn"],
    [sayAs("ordinal", "101"), "einhunderterster"],
    [sayAs("ordinal", "2000000"), "zweimillionster"],
    [sayAs("digits", "120"), "eins zwei null"],
    [sayAs("fraction", "2 3/4"), "zwei und drei Viertel"],
    [sayAs("fraction", "1/100"), "ein Hundertstel"],
    [sayAs("fraction", "5/0"), "fünf durch null"],
    [sayAs("date", "12/31/1999", 'format="mdy"'), "einunddreißigster Dezember neunzehnhundertneunundneunzig"],
    [sayAs("date", "1906", 'format="y"'), "neunzehnhundertsechs"],
    [sayAs("vxml:date", "????0703"), "dritter Juli"],
    [sayAs("time", "14:30:01"), "vierzehn Uhr dreißig und eine Sekunde"],
    [sayAs("time", "2:30pm"), "zwei Uhr dreißig nachmittags"],
    [sayAs("duration", "1:01:05"), "eine Stunde, eine Minute und fünf Sekunden"],
    [sayAs("currency", "USD 30,10"), "dreißig US-Dollar und zehn Cent"],
    [sayAs("vxml:currency", "EUR1.00"), "ein Euro"],
    [sayAs("unit", "9,81 m/s²"), "neun Komma acht eins Meter pro Sekunde zum Quadrat"],
    [sayAs("unit", "1 kWh"), "eine Kilowattstunde"],
    [sayAs("telephone", "*100#"), "Stern eins null null Raute"],
    [sayAs("characters", "Maß-1"), "M A Eszett Bindestrich eins"],
    [sayAs("characters", "Bé", 'format="glyphs"'), "Großbuchstabe B, e mit Akut"],
    [sayAs("address", "Goethestr. 7, 80336 München"), "Goethestraße sieben, acht null drei drei sechs München"],
    [sayAs("url", "www.beispiel.de/a1"), "W W W Punkt beispiel Punkt D E Slash a eins"],
    [sayAs("vxml:boolean", "false"), "nein"],
  ]);
});

describe("agreement across markup", () => {
  reads("ssml", "de-DE", [
    ['im <say-as interpret-as="ordinal">3</say-as> Stock', "im dritten Stock"],
    ['in <say-as interpret-as="cardinal">1</say-as> Woche', "in einer Woche"],
    ['am <say-as interpret-as="date" format="dm">3.5</say-as>', "am dritten Mai"],
    ['um <say-as interpret-as="time">14:30</say-as> Uhr.', "um vierzehn Uhr dreißig."],
    ['um <say-as interpret-as="time">14:00</say-as> Uhr.', "um vierzehn Uhr."],
  ]);
});

it.each([
  ["Am 3. Mai kam er. Dann ging er.", 2],
  ["Es waren 3. Dann kam er.", 2],
  ["Er belegte Platz 1. Glückwunsch!", 2],
  ["Der 1. FC Köln gewann.", 1],
  ["Wir sehen uns am 4. Bitte seien Sie pünktlich.", 2],
  ["Das ist z. B. Obst, d. h. Äpfel.", 1],
  ["Äpfel, Birnen usw. Das reicht.", 2],
  ["Prof. Dr. Meier zahlt 5 Mio. Euro.", 1],
  ["Am 3. 5. 2024 war es warm.", 1],
  ["Karl V. regierte. Er starb 1558. Danach kam Ferdinand.", 3],
])("finds the sentences of %s", (text, count) => {
  expect(normalize({ text, lang: "de-DE" }).sentences).toHaveLength(count);
});
