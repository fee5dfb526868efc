import type { Profile } from "../profile.js";

export const profile: Profile = {
  whole: [
    "lima Maret dua ribu dua puluh empat pukul empat belas lewat tiga puluh menit U T C",
    "U T C plus lima lewat tiga puluh",
    "versi dua titik sepuluh titik satu",
    "empat kali sepuluh pangkat minus tujuh",
    "sepuluh pangkat minus tiga",
  ],
  military: ["0830 WIB", "delapan lewat tiga puluh menit W I B"],
  decimal: ",",
  group: ".",
  amounts: ["€#", "# km", "# °C"],
  scaled: [
    ["Rp# juta", 6],
    ["# miliar", 9],
  ],
  words: ["lalu", "sekitar", "juga"],
  ear: {
    ones: "nol satu dua tiga empat lima enam tujuh delapan sembilan sepuluh sebelas",
    values: { belas: 10 },
    scales: { puluh: 1, ratus: 2, ribu: 3, juta: 6, miliar: 9 },
    said: { "se(?=ratus|ribu)": "satu " },
    minus: "minus",
    point: "koma",
  },
};
