import type { Profile } from "../profile.js";

export const profile: Profile = {
  whole: [
    "cinq mars deux mille vingt-quatre à quatorze heures trente U T C",
    "U T C plus cinq trente",
    "version deux point dix point un",
    "quatre fois dix puissance moins sept",
    "dix puissance moins trois",
  ],
  military: ["0830 heures", "huit heures trente"],
  decimal: ",",
  group: "\u202f",
  amounts: ["# €", "# km", "# °C"],
  scaled: [
    ["# millions", 6],
    ["# Md€", 9],
  ],
  words: ["était", "puis", "environ"],
  ear: {
    ones: "zero un|une deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize",
    tens: "vingts? trente quarante cinquante soixante septante huitante|quatre_vingts? nonante",
    scales: { "cents?": 2, mille: 3, "millions?": 6, "milliards?": 9, "billions?": 12 },
    links: "et",
    minus: "moins",
    point: "virgule",
  },
};
