import type { Profile } from "../profile.js";

export const profile: Profile = {
  whole: [
    "March fifth twenty twenty four at fourteen thirty U T C",
    "U T C plus five thirty",
    "version two point ten point one",
    "four times ten to the power of minus seven",
    "ten to the power of minus three",
  ],
  military: ["0830 hours", "oh eight thirty hours"],
  decimal: ".",
  group: ",",
  amounts: ["$#", "# km", "#%", "#°C"],
  scaled: [
    ["$# million", 6],
    ["$#M", 6],
    ["# billion", 9],
  ],
  words: ["is", "then", "we saw", "about"],
  ear: {
    ones: "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen",
    tens: "twenty thirty forty fifty sixty seventy eighty ninety",
    scales: { hundred: 2, thousand: 3, million: 6, billion: 9 },
    minus: "minus",
    point: "point",
  },
};
