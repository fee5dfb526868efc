import { describe, expect, it } from "vitest";
import { normalize } from "../../../src/index.js";
import { reads, sayAs } from "../../support/readings.js";
import { splits } from "../romance/support.js";

describe("say-as", () => {
  reads("ssml", "id-ID", [
    [sayAs("cardinal", "1100"), "seribu seratus"],
    [sayAs("ordinal", "1"), "pertama"],
    [sayAs("ordinal", "ke-12"), "kedua belas"],
    [`ke-${sayAs("ordinal", "3")}`, "ke-tiga"],
    [sayAs("digits", "110"), "satu satu nol"],
    [sayAs("fraction", "2/5"), "dua perlima"],
    [sayAs("date", "08/17", 'format="md"'), "tujuh belas Agustus"],
    [sayAs("time", "20.05"), "dua puluh lewat lima menit"],
    [sayAs("duration", "1h 30m"), "satu jam tiga puluh menit"],
    [sayAs("currency", "Rp2.500,50"), "dua ribu lima ratus rupiah lima puluh sen"],
    [sayAs("unit", "9,8 m/s²"), "sembilan koma delapan meter per detik kuadrat"],
    [sayAs("characters", "aB", 'format="glyphs"'), "a, B besar"],
    [sayAs("address", "Jl. Mawar No. 5, Bandung 40162"), "Jalan Mawar nomor lima, Bandung empat nol satu enam dua"],
    [sayAs("vxml:boolean", "false"), "tidak"],
  ]);
});

it("warns that the M of a foreign sum is a guess", () => {
  const { text, warnings } = normalize({ text: "$5M", lang: "id" });
  expect(text).toBe("lima miliar dolar");
  expect(warnings.map(({ code }) => code)).toEqual(["partial-language"]);
});

describe("sentence ends", () => {
  splits(
    "id-ID",
    `
      Prof. Dr. Wibowo tinggal di Jl. Melati No. 7. | Rumahnya biru.
      Bawa buku, pena, dll. | Jangan terlambat.
      Bayar Rp. 5.000 a.n. Dewi. | Terima kasih.
      Rapat mulai pkl. 09.00. | Datanglah lebih awal.
      Ada dua hal. | Pertama, tidur.
    `,
  );
});
