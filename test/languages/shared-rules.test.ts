import { describe } from "vitest";
import { reads } from "../support/readings.js";

describe("a fraction with a unit is no date, whatever word stands before it", () => {
  reads("text", "de", [["Mehl und 1/2 TL Salz", "Mehl und ein halber Teelöffel Salz"]]);
  reads("text", "es", [["hasta 1/2 km", "hasta medio kilómetro"]]);
  reads("text", "it", [["dal 1/2 km", "dal mezzo chilometro"]]);
  reads("text", "pt", [["até 3/4 km", "até três quartos de quilômetro"]]);
  reads("text", "fr", [["le 3/4", "le trois avril"]]);
});

describe("a dash in a sum is a minus, between any two values", () => {
  reads("text", "en", [
    ["$50 - $18 = $32", "fifty dollars minus eighteen dollars equals thirty two dollars"],
    ["100% - 35% = 65%", "one hundred percent minus thirty five percent equals sixty five percent"],
    ["$18-$50", "eighteen dollars to fifty dollars"],
  ]);
});

describe("two readings of a pressure are no fraction", () => {
  reads("text", "es", [["140/90 mmHg", "ciento cuarenta sobre noventa milímetros de mercurio"]]);
  reads("text", "it", [["120/80 mmHg", "centoventi su ottanta millimetri di mercurio"]]);
});

describe("a range keeps the signs of both ends", () => {
  reads("text", "de", [["-10–-5 °C", "minus zehn bis minus fünf Grad Celsius"]]);
});

describe("a telephone number keeps its first zero", () => {
  reads("text", "en-US", [["0800 123 456", "zero eight zero zero, one two three, four five six"]]);
});

describe("two days share their article", () => {
  reads("text", "en", [["the 16th and 17th of July", "the sixteenth and seventeenth of July"]]);
});

describe("a span of years is a range without a cue", () => {
  reads("text", "es", [["Serie 2001-2011", "Serie dos mil uno a dos mil once"]]);
});

describe("a word that CLDR also lists as a unit stays a word", () => {
  reads("text", "hi", [["500 से ज्यादा", "पाँच सौ से ज्यादा"]]);
});
