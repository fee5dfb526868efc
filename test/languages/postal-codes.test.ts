import { describe } from "vitest";
import { reads, sayAs } from "../support/readings.js";

describe("a postal code is read as its country reads it", () => {
  reads("text", "es-ES", [
    ["Calle Mayor 3, 28013 Madrid", "Calle Mayor tres, veintiocho mil trece Madrid"],
    ["Vivo en 08001 Barcelona", "Vivo en cero ocho mil uno Barcelona"],
  ]);
  reads("ssml", "es-ES", [[sayAs("address", "08001 Barcelona"), "cero ocho mil uno Barcelona"]]);
  reads("text", "es-MX", [
    ["Calle Juárez 10, 44100 Guadalajara", "Calle Juárez diez, cuatro cuatro uno cero cero Guadalajara"],
    ["Su código postal es 44100", "Su código postal es cuatro cuatro uno cero cero"],
    ["En la calle Juárez, 12500 personas", "En la calle Juárez, doce mil quinientas personas"],
  ]);
  reads("text", "it-IT", [
    ["Via Roma 10, 20121 Milano", "Via Roma dieci, due zero uno due uno Milano"],
    ["Via Verdi 3 - 10121 Torino", "Via Verdi tre, uno zero uno due uno Torino"],
    ["50122 Firenze (FI)", "cinque zero uno due due Firenze (F I)"],
    ["In via del Corso, 20000 Alpini", "In via del Corso, ventimila Alpini"],
  ]);
  reads("text", "pt-PT", [
    ["Rua Augusta 10, 1100-053 Lisboa", "Rua Augusta dez, mil e cem, zero cinquenta e três Lisboa"],
  ]);
  reads("text", "fr-FR", [
    ["3 avenue Foch, 06000 Nice", "trois avenue Foch, zéro six mille Nice"],
    ["4 rue Neuve, 01000 Bourg", "quatre rue Neuve, zéro un zéro zéro zéro Bourg"],
  ]);
  reads("text", "de-DE", [
    ["Am Hang 3, 79312 Emmendingen", "Am Hang drei, sieben neun drei eins zwei Emmendingen"],
    ["Bahnhofstraße 12 - 79312 Emmendingen", "Bahnhofstraße zwölf, sieben neun drei eins zwei Emmendingen"],
    ["Im Jahr 3, 12500 Menschen", "Im Jahr drei, zwölftausendfünfhundert Menschen"],
  ]);
});
