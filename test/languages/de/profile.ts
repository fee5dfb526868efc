import type { Profile } from "../profile.js";

export const profile: Profile = {
  whole: [
    "fünfter März zweitausendvierundzwanzig um vierzehn Uhr dreißig U T C",
    "U T C plus fünf dreißig",
    "Version zwei Punkt zehn Punkt eins",
    "vier mal zehn hoch minus sieben",
    "zehn hoch minus drei",
  ],
  military: ["0830 Uhr", "acht Uhr dreißig"],
  decimal: ",",
  group: ".",
  amounts: ["# €", "# km", "# %", "# °C"],
  scaled: [
    ["# Mio. €", 6],
    ["# Milliarden", 9],
  ],
  words: ["ist", "dann", "oder etwa"],
  ear: {
    ones: "null ein(s|e|em|en|er)? zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn achtzehn neunzehn",
    tens: "zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig",
    scales: { hundert: 2, tausend: 3, "million(en)?": 6, "milliarden?": 9 },
    links: "und",
    minus: "minus",
    point: "komma",
  },
};
