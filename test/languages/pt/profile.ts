import type { Profile } from "../profile.js";

export const profile: Profile = {
  whole: [
    "cinco de março de dois mil e vinte e quatro às catorze horas e trinta U T C",
    "U T C mais cinco trinta",
    "versão dois ponto dez ponto um",
    "quatro vezes dez elevado a menos sete",
    "dez elevado a menos três",
  ],
  military: ["0830 horas", "oito horas e trinta"],
  decimal: ",",
  group: ".",
  amounts: ["R$ #", "# km", "# °C"],
  scaled: [
    ["R$ # milhões", 6],
    ["# bilhões", 9],
  ],
  words: ["foi", "depois", "vimos"],
  ear: {
    ones: "zero um|uma dois|duas tres quatro cinco seis sete oito nove dez onze doze treze catorze quinze dezesseis|dezasseis dezessete|dezassete dezoito dezenove|dezanove",
    tens: "vinte trinta quarenta cinquenta sessenta setenta oitenta noventa",
    hundreds:
      "cem|cento duzent[oa]s trezent[oa]s quatrocent[oa]s quinhent[oa]s seiscent[oa]s setecent[oa]s oitocent[oa]s novecent[oa]s",
    scales: { mil: 3, "milhão|milhões": 6, "bilhão|bilhões": 9, "trilhão|trilhões|bilião|biliões": 12 },
    links: "e",
    minus: "menos",
    point: "virgula",
  },
};
