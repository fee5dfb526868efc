import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";

describe("the words around a number tell its form and what it is", () => {
  reads(
    "text",
    "de-DE",
    rows(`
      Wir haben 1 Gutschein und 1 Quittung. => Wir haben einen Gutschein und eine Quittung.
      Sie haben 1 neues Darlehen. => Sie haben ein neues Darlehen.
      Es gibt noch 1 Parkplatz. => Es gibt noch einen Parkplatz.
      Mit 1 Gabel. => Mit einer Gabel.
      Ich habe 1 Tag und 1 Mail. => Ich habe einen Tag und eine Mail.
      Das ist der 2. Spiegel. => Das ist der zweite Spiegel.
      Sie singt in der 3. Oper. => Sie singt in der dritten Oper.
      Im frühen 20. Jahrhundert wuchs die Stadt. => Im frühen zwanzigsten Jahrhundert wuchs die Stadt.
      Die Bauten des späten 19. Jahrhunderts stehen noch. => Die Bauten des späten neunzehnten Jahrhunderts stehen noch.
      Es war ihr großer 3. Sieg. => Es war ihr großer dritter Sieg.
      Ein verdienter 2. Platz. => Ein verdienter zweiter Platz.
      Nach dem sehr langen 4. Satz ging er. => Nach dem sehr langen vierten Satz ging er.
      Das schwierige 2. Album erscheint am kommenden 3. Mai. => Das schwierige zweite Album erscheint am kommenden dritten Mai.
      Mit gutem 5. Rang. => Mit gutem fünftem Rang.
      Die richtige Antwort ist 3. Danach geht es weiter. => Die richtige Antwort ist drei. Danach geht es weiter.
      Sie drückte die rote 5. Dann ging sie. => Sie drückte die rote fünf. Dann ging sie.
      1. Einleitung => erstens Einleitung
      2. Kapitel => zweites Kapitel
      Vor 5m aktualisiert. => Vor fünf Minuten aktualisiert.
      Das Video dauert 3:20. => Das Video dauert drei Minuten und zwanzig Sekunden.
      Die Länge des Videos beträgt 3:20. => Die Länge des Videos beträgt drei Minuten und zwanzig Sekunden.
      Der Flug dauert 2:30. => Der Flug dauert zwei Stunden und dreißig Minuten.
      Dauer: 10:00-12:00 => Dauer: zehn Uhr bis zwölf Uhr
      Die Sitzung dauert bis 14:30. => Die Sitzung dauert bis vierzehn Uhr dreißig.
      Der Zug fährt um 0:45. => Der Zug fährt um null Uhr fünfundvierzig.
      Er lief 5:30/km. => Er lief fünf Minuten und dreißig Sekunden pro Kilometer.
      Wählen Sie im Notfall bitte die 110 oder die 112. => Wählen Sie im Notfall bitte die eins eins null oder die eins eins zwei.
      In Römer 8,28 steht es. => In Römer acht, achtundzwanzig steht es.
      Siehe Joh 3,16-18 und 1. Korinther 13,4. => Siehe Johannes drei, sechzehn bis achtzehn und erster Korinther dreizehn, vier.
      Sie gab Lukas 3,50 Euro. => Sie gab Lukas drei Euro fünfzig.
      Daniel ist 1,85 m groß. => Daniel ist eins Komma acht fünf Meter groß.
      Die letzten vier Ziffern sind 4821. => Die letzten vier Ziffern sind vier acht zwei eins.
      4821 ist Ihr Bestätigungscode. => vier acht zwei eins ist Ihr Bestätigungscode.
      Ihre Karte ****1234 ist gesperrt. => Ihre Karte mit der Endung eins zwei drei vier ist gesperrt.
      Das kostet 5 $ CAD. => Das kostet fünf kanadische Dollar.
    `),
  );
});
