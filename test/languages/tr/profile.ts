import type { Profile } from "../profile.js";

export const profile: Profile = {
  whole: [
    "beş Mart iki bin yirmi dört saat on dört otuz U T C",
    "U T C artı beş otuz",
    "sürüm iki nokta on nokta bir",
    "dört çarpı on üzeri eksi yedi",
    "on üzeri eksi üç",
  ],
  military: ["0830 saatinde", "sekiz otuz"],
  decimal: ",",
  group: ".",
  amounts: ["₺#", "# km", "# °C"],
  scaled: [
    ["# milyon TL", 6],
    ["# milyar", 9],
  ],
  words: ["sonra", "yaklaşık", "ayrıca"],
  ear: {
    ones: "sıfır bir iki üç dört beş altı yedi sekiz dokuz on",
    tens: "yirmi otuz kırk elli altmış yetmiş seksen doksan",
    scales: { yüz: 2, bin: 3, milyon: 6, milyar: 9 },
    minus: "eksi",
    point: "virgül",
  },
};
