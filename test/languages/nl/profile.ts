import type { Profile } from "../profile.js";

export const profile: Profile = {
  whole: [
    "vijf maart tweeduizend vierentwintig om veertien uur dertig U T C",
    "U T C plus vijf dertig",
    "versie twee punt tien punt één",
    "vier keer tien tot de macht min zeven",
    "tien tot de macht min drie",
  ],
  military: ["0830 uur", "acht uur dertig"],
  decimal: ",",
  group: ".",
  amounts: ["€ #", "# km", "#%", "# °C"],
  scaled: [
    ["# mln euro", 6],
    ["# miljard", 9],
  ],
  words: ["dan", "ongeveer", "of misschien"],
  ear: {
    ones: "nul één twee drie vier vijf zes zeven acht negen tien elf twaalf dertien veertien vijftien zestien zeventien achttien negentien",
    tens: "twintig dertig veertig vijftig zestig zeventig tachtig negentig",
    scales: { honderd: 2, duizend: 3, miljoen: 6, miljard: 9 },
    links: "en|ën",
    minus: "min",
    point: "komma",
  },
};
