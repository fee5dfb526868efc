import type { Profile } from "../profile.js";

export const profile: Profile = {
  whole: [
    "femte mars tjugohundratjugofyra klockan fjorton trettio U T C",
    "U T C plus fem trettio",
    "version två punkt tio punkt ett",
    "fyra gånger tio upphöjt till minus sju",
    "tio upphöjt till minus tre",
  ],
  military: ["0830 tiden", "åtta trettio"],
  decimal: ",",
  group: " ",
  amounts: ["# €", "# km", "# %", "# °C"],
  scaled: [
    ["# mn kr", 6],
    ["# miljarder", 9],
  ],
  words: ["sedan", "ungefär", "eller kanske"],
  ear: {
    ones: "noll ett|en två tre fyra fem sex sju åtta nio tio elva tolv tretton fjorton femton sexton sjutton arton nitton",
    tens: "tjugo trettio fyrtio femtio sextio sjuttio åttio nittio",
    scales: { hundra: 2, "tusen|(?<=ett)usen": 3, "miljon(er)?": 6, "miljard(er)?": 9 },
    minus: "minus",
    point: "komma",
  },
};
