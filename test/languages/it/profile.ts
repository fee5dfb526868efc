import type { Profile } from "../profile.js";

export const profile: Profile = {
  whole: [
    "cinque marzo duemilaventiquattro alle quattordici e trenta U T C",
    "U T C più cinque trenta",
    "versione due punto dieci punto uno",
    "quattro per dieci elevato a meno sette",
    "dieci elevato a meno tre",
  ],
  military: ["0800 ore", "otto ore"],
  decimal: ",",
  group: ".",
  amounts: ["# €", "# km", "# °C"],
  scaled: [
    ["# milioni", 6],
    ["# mld €", 9],
  ],
  words: ["era", "poi", "circa"],
  ear: {
    ones: "zero uno|un|una due tre quattro cinque sei sette otto nove dieci undici dodici tredici quattordici quindici sedici diciassette diciotto diciannove",
    tens: "venti|vent trenta|trent quaranta|quarant cinquanta|cinquant sessanta|sessant settanta|settant ottanta|ottant novanta|novant",
    scales: { "cento|cent(?=ott)": 2, "mille|mila": 3, "milione|milioni": 6, "miliardo|miliardi": 9 },
    minus: "meno",
    point: "virgola",
  },
};
