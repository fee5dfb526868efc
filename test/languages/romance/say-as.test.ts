import { describe, expect, it } from "vitest";
import { normalize } from "../../../src/index.js";
import { reads, sayAs } from "../../support/readings.js";

const LANGUAGES = ["es-ES", "pt-BR", "it-IT", "fr-FR"];

/** The markup, then its reading in each of LANGUAGES. */
const READINGS = [
  [sayAs("cardinal", "1021"), "mil veintiuno", "mil e vinte e um", "milleventuno", "mille vingt et un"],
  [sayAs("cardinal", "XIV"), "catorce", "catorze", "quattordici", "quatorze"],
  [
    sayAs("number", "-2,5"),
    "menos dos coma cinco",
    "menos dois vírgula cinco",
    "meno due virgola cinque",
    "moins deux virgule cinq",
  ],
  [sayAs("ordinal", "13"), "decimotercero", "décimo terceiro", "tredicesimo", "treizième"],
  [sayAs("ordinal", "2000"), "dosmilésimo", "dois milésimo", "duemillesimo", "deux millième"],
  [sayAs("ordinal", "1000000"), "millonésimo", "milionésimo", "milionesimo", "millionième"],
  [sayAs("digits", "102"), "uno cero dos", "um zero dois", "uno zero due", "un zéro deux"],
  [
    sayAs("fraction", "5/21"),
    "cinco veintiunavos",
    "cinco vinte e um avos",
    "cinque ventunesimi",
    "cinq vingt et unièmes",
  ],
  [sayAs("fraction", "3+1/2"), "tres y medio", "três e meio", "tre e mezzo", "trois et demi"],
  [sayAs("fraction", "1/0"), "uno sobre cero", "um por zero", "uno su zero", "un sur zéro"],
  [sayAs("unit", "1h"), "una hora", "uma hora", "un'ora", "une heure"],
  [
    sayAs("unit", "2 m/s²"),
    "dos metros por segundo cuadrado",
    "dois metros por segundo quadrado",
    "due metri al secondo quadrato",
    "deux mètres par seconde carrée",
  ],
  [
    sayAs("currency", "2,05 CHF"),
    "dos francos suizos con cinco céntimos",
    "dois francos suíços e cinco centavos",
    "due franchi svizzeri e cinque centesimi",
    "deux francs suisses et cinq centimes",
  ],
  [
    sayAs("vxml:currency", "EUR1.50"),
    "un euro con cincuenta céntimos",
    "um euro e cinquenta centavos",
    "un euro e cinquanta centesimi",
    "un euro et cinquante centimes",
  ],
  [
    sayAs("date", "12/31/2001", 'format="mdy"'),
    "treinta y uno de diciembre de dos mil uno",
    "trinta e um de dezembro de dois mil e um",
    "trentuno dicembre duemilauno",
    "trente et un décembre deux mille un",
  ],
  [
    sayAs("date", "2010-03", 'format="ym"'),
    "marzo de dos mil diez",
    "março de dois mil e dez",
    "marzo duemiladieci",
    "mars deux mille dix",
  ],
  [sayAs("vxml:date", "????0602"), "dos de junio", "dois de junho", "due giugno", "deux juin"],
  [
    sayAs("time", "2:10pm"),
    "dos y diez de la tarde",
    "duas e dez da tarde",
    "due e dieci del pomeriggio",
    "deux heures dix de l'après-midi",
  ],
  [
    sayAs("time", `1'02"`),
    "un minuto y dos segundos",
    "um minuto e dois segundos",
    "un minuto e due secondi",
    "une minute et deux secondes",
  ],
  [
    sayAs("duration", "PT2H1M"),
    "dos horas y un minuto",
    "duas horas e um minuto",
    "due ore e un minuto",
    "deux heures et une minute",
  ],
  [
    sayAs("telephone", "12 34"),
    "uno dos, tres cuatro",
    "um dois, três quatro",
    "uno due, tre quattro",
    "douze, trente-quatre",
  ],
  [sayAs("characters", "a1@"), "A uno arroba", "A um arroba", "A uno chiocciola", "A un arobase"],
  [
    sayAs("characters", "Aé", 'format="glyphs"'),
    "A mayúscula, e con tilde",
    "A maiúsculo, e com acento agudo",
    "A maiuscola, e con accento acuto",
    "A majuscule, e accent aigu",
  ],
  [sayAs("alphanumeric", "AB-1"), "A B, uno", "A B, um", "A B, uno", "A B, un"],
  [
    sayAs("address", "20121", 'format="postal"'),
    "dos cero uno dos uno",
    "dois zero um dois um",
    "due zero uno due uno",
    "deux zéro un deux un",
  ],
  [sayAs("vxml:boolean", "true"), "sí", "sim", "sì", "oui"],
  [
    sayAs("email", "ana@mail.com"),
    "ana arroba mail punto com",
    "ana arroba mail ponto com",
    "ana chiocciola mail punto com",
    "ana arobase mail point com",
  ],
  [sayAs("name", "Li DNI"), "Li DNI", "Li DNI", "Li DNI", "Li DNI"],
];

describe.each(LANGUAGES)("say-as in %s", (lang) => {
  const column = LANGUAGES.indexOf(lang) + 1;
  reads(
    "ssml",
    lang,
    READINGS.map((row) => [row[0] ?? "", row[column] ?? ""]),
  );
});

describe("agreement across tags", () => {
  reads("ssml", "es-ES", [
    [`${sayAs("cardinal", "21")} personas`, "veintiuna personas"],
    [`el ${sayAs("ordinal", "1")} piso`, "el primer piso"],
    [`las ${sayAs("ordinal", "1")} veces`, "las primeras veces"],
    [`${sayAs("digits", "21")} casas`, "dos uno casas"],
  ]);
  reads("ssml", "pt-BR", [[`a ${sayAs("ordinal", "2")} vez`, "a segunda vez"]]);
  reads("ssml", "it-IT", [[`la ${sayAs("ordinal", "1")} volta`, "la prima volta"]]);
  reads("ssml", "fr-FR", [[`${sayAs("ordinal", "1")} fois`, "première fois"]]);
});

describe("addresses and unit names", () => {
  reads("ssml", "es-MX", [
    [sayAs("address", "Av Reforma 1 Col Juárez, 11560"), "avenida Reforma uno colonia Juárez, uno uno cinco seis cero"],
    [sayAs("unit", "21 metros"), "veintiún metros"],
    [sayAs("address", "Miami, FL", 'format="us-state"'), "Miami, Florida"],
  ]);
  reads("ssml", "es-ES", [[sayAs("address", "C/ Mayor 21, 3º C, Madrid"), "calle Mayor veintiuno, tercero C, Madrid"]]);
  reads("ssml", "pt-BR", [[sayAs("address", "R. das Flores, 2, ap 12"), "rua das Flores, dois, apartamento doze"]]);
  reads("ssml", "it-IT", [[sayAs("address", "V. Roma 1, 20121 Milano"), "via Roma uno, due zero uno due uno Milano"]]);
  reads("ssml", "fr-FR", [
    [sayAs("address", "12 r. de la Paix, 75002 Paris"), "douze rue de la Paix, soixante-quinze mille deux Paris"],
  ]);
});

it("names the class of each token", () => {
  const { tokens } = normalize({ text: "En 1990, 3.º, 5 €, 2 km, 14:30, 1/2, DNI, Sr. Gil", lang: "es-ES" });
  const kinds = tokens.map(({ kind }) => kind).filter((kind) => kind !== "word" && kind !== "punctuation");
  expect(kinds).toEqual(["date", "ordinal", "money", "measure", "time", "fraction", "letters", "abbreviation"]);
});
