import type { Profile } from "../profile.js";

export const profile: Profile = {
  whole: [
    "piątego marca dwa tysiące dwudziestego czwartego roku, czternasta trzydzieści U T C",
    "U T C plus pięć trzydzieści",
    "wersja dwa kropka dziesięć kropka jeden",
    "cztery razy dziesięć do potęgi minus siedem",
    "dziesięć do potęgi minus trzy",
  ],
  military: ["0830 czasu", "ósma trzydzieści czasu"],
  decimal: ",",
  group: "\u00a0",
  amounts: ["# €", "# km", "#%", "# °C"],
  scaled: [
    ["# mln zł", 6],
    ["# mld", 9],
  ],
  words: ["było", "potem", "dla", "przez"],
  ear: {
    ones: "zer[oa] jed(en|na|no|ną|nej|nego) dwa|dwie|dwóch trzy|trzech cztery|czterech pięć|pięciu sześć|sześciu siedem|siedmiu osiem|ośmiu dziewięć|dziewięciu dziesięć|dziesięciu jedenaście|jedenastu dwanaście|dwunastu trzynaście|trzynastu czternaście|czternastu piętnaście|piętnastu szesnaście|szesnastu siedemnaście|siedemnastu osiemnaście|osiemnastu dziewiętnaście|dziewiętnastu",
    tens: "dwadzieścia|dwudziestu trzydzieści|trzydziestu czterdzieści|czterdziestu pięćdziesi(ąt|ęciu) sześćdziesi(ąt|ęciu) siedemdziesi(ąt|ęciu) osiemdziesi(ąt|ęciu) dziewięćdziesi(ąt|ęciu)",
    hundreds:
      "st[ou] dwieście|dwustu trzyst[au] czteryst[au] pię(ć|ciu)set sześ(ć|ciu)set sied(em|miu)set (osiem|ośmiu)set dziewię(ć|ciu)set",
    scales: { "tysi(ąc[ae]?|ęcy)": 3, "milion(a|y|ów)?": 6, "miliard(a|y|ów)?": 9 },
    minus: "minus",
    point: "przecinek",
    said: { "półtor(a|ej)": "jeden przecinek pięć", pół: "zero przecinek pięć" },
  },
};
