import type { Profile } from "../profile.js";

export const profile: Profile = {
  whole: [
    "cinco de marzo de dos mil veinticuatro, catorce treinta U T C",
    "U T C más cinco treinta",
    "versión dos punto diez punto uno",
    "cuatro por diez elevado a menos siete",
    "diez elevado a menos tres",
  ],
  military: ["0830 horas", "ocho treinta horas"],
  decimal: ",",
  group: ".",
  amounts: ["# €", "# km", "# °C"],
  scaled: [
    ["# millones", 6],
    ["# M€", 6],
  ],
  words: ["es", "luego", "vimos"],
  ear: {
    ones: "cero uno|un|una dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciseis diecisiete dieciocho diecinueve",
    tens: "veinte|veinti treinta cuarenta cincuenta sesenta setenta ochenta noventa",
    hundreds:
      "cien|ciento doscient[oa]s trescient[oa]s cuatrocient[oa]s quinient[oa]s seiscient[oa]s setecient[oa]s ochocient[oa]s novecient[oa]s",
    scales: { mil: 3, "millon|millones": 6, "billon|billones": 12 },
    links: "y",
    minus: "menos",
    point: "coma|punto",
  },
};
