import { describe } from "vitest";
import { reads } from "../../support/readings.js";

describe("banking", () => {
  reads("text", "de-DE", [
    [
      "Ihr Kontostand beträgt 1.234,56 €.",
      "Ihr Kontostand beträgt eintausendzweihundertvierunddreißig Euro sechsundfünfzig.",
    ],
    ["Wir haben 12.49 EUR abgebucht.", "Wir haben zwölf Euro neunundvierzig abgebucht."],
    ["Die Überweisung kostet 1 €.", "Die Überweisung kostet einen Euro."],
    ["Die Gebühr beträgt 0,50 €.", "Die Gebühr beträgt fünfzig Cent."],
    ["Offen sind 7,05 Euro.", "Offen sind sieben Euro und fünf Cent."],
    ["Ihr Saldo: -250,00 €", "Ihr Saldo: minus zweihundertfünfzig Euro"],
    ["Das macht 20,- Euro.", "Das macht zwanzig Euro."],
    ["Der Umsatz stieg auf 2,5 Mio. €.", "Der Umsatz stieg auf zwei Komma fünf Millionen Euro."],
    ["Wir rechnen mit 1 Mrd. Euro.", "Wir rechnen mit einer Milliarde Euro."],
    ["Der Zins liegt bei 3,25 % p. a.", "Der Zins liegt bei drei Komma zwei fünf Prozent pro Jahr."],
    ["Ihre PIN lautet 0815.", "Ihre PIN lautet null acht eins fünf."],
    ["Ihr Bestätigungscode ist 482913.", "Ihr Bestätigungscode ist vier acht zwei neun eins drei."],
    ["Die Karte ist gültig bis 08/27.", "Die Karte ist gültig bis August siebenundzwanzig."],
    ["Sie zahlen mit 1 GBP.", "Sie zahlen mit einem britischen Pfund."],
    ["Das sind 300 SEK.", "Das sind dreihundert schwedische Kronen."],
    ["Der Preis ist $4,20.", "Der Preis ist vier Dollar zwanzig Cent."],
    ["Das Abo kostet 9,99 €/Monat.", "Das Abo kostet neun Euro neunundneunzig pro Monat."],
    ["Die 3. Rate ist am 15.04. fällig.", "Die dritte Rate ist am fünfzehnten April fällig."],
    ["Alle Preise inkl. MwSt. und zzgl. Versand.", "Alle Preise inklusive Mehrwertsteuer und zuzüglich Versand."],
    ["Sie haben auf dem Konto 500 Euro.", "Sie haben auf dem Konto fünfhundert Euro."],
    [
      "Konto AT12 3456 7890 1234 5678",
      "Konto A T eins zwei, drei vier fünf sechs, sieben acht neun null, eins zwei drei vier, fünf sechs sieben acht",
    ],
    ["Strom kostet 32 ct/kWh.", "Strom kostet zweiunddreißig Cent pro Kilowattstunde."],
  ]);
});

describe("delivery and appointments", () => {
  reads("text", "de-DE", [
    ["Ihr Paket kommt am 3. Mai.", "Ihr Paket kommt am dritten Mai."],
    ["Heute ist der 1. Juni 2025.", "Heute ist der erste Juni zweitausendfünfundzwanzig."],
    ["Wir liefern am Montag, 7. Juli.", "Wir liefern am Montag, siebten Juli."],
    ["Berlin, den 8.11.1999", "Berlin, den achten November neunzehnhundertneunundneunzig"],
    ["Datum: 2024-03-05", "Datum: fünfter März zweitausendvierundzwanzig"],
    ["Wir sind vom 3. bis 5. Mai da.", "Wir sind vom dritten bis fünften Mai da."],
    ["Geschlossen vom 24.12.–2.1.", "Geschlossen vom vierundzwanzigsten Dezember bis zweiten Januar."],
    ["Wir sehen uns am 4.", "Wir sehen uns am vierten."],
    ["Der Bote kommt zwischen 8 und 12 Uhr.", "Der Bote kommt zwischen acht und zwölf Uhr."],
    ["Geöffnet Mo–Fr 9–17 Uhr.", "Geöffnet Montag bis Freitag neun bis siebzehn Uhr."],
    ["Wir öffnen um 08:05 Uhr.", "Wir öffnen um acht Uhr fünf."],
    ["Es ist 1:00 Uhr.", "Es ist ein Uhr."],
    ["Beginn ist um 19.30 Uhr.", "Beginn ist um neunzehn Uhr dreißig."],
    ["Sprechzeit 9:30-13:00 Uhr", "Sprechzeit neun Uhr dreißig bis dreizehn Uhr"],
    [
      "Die Adresse ist Hauptstr. 12, 10115 Berlin.",
      "Die Adresse ist Hauptstraße zwölf, eins null eins eins fünf Berlin.",
    ],
    ["Bitte in den 3. Stock liefern.", "Bitte in den dritten Stock liefern."],
    ["Sie wohnt in der 2. Etage.", "Sie wohnt in der zweiten Etage."],
    ["Ihre Bestellnummer ist 77012.", "Ihre Bestellnummer ist sieben sieben null eins zwei."],
    ["Das Paket wiegt 2,5 kg.", "Das Paket wiegt zwei Komma fünf Kilogramm."],
    ["Es misst 30 x 20 cm.", "Es misst dreißig mal zwanzig Zentimeter."],
    ["Die Lieferung dauert 2-3 Tage.", "Die Lieferung dauert zwei bis drei Tage."],
    ["Das dauert 1-2 Wochen.", "Das dauert ein bis zwei Wochen."],
    ["Ein 2. Versuch folgt morgen.", "Ein zweiter Versuch folgt morgen."],
    ["Das ist Ihr 1. Paket.", "Das ist Ihr erstes Paket."],
    ["Nach dem 3. Versuch geht es zurück.", "Nach dem dritten Versuch geht es zurück."],
  ]);
});

describe("travel and weather", () => {
  reads("text", "de-DE", [
    ["Der Zug kommt in 1 Stunde.", "Der Zug kommt in einer Stunde."],
    ["Sie reisen mit 1 Kind.", "Sie reisen mit einem Kind."],
    ["Das Ticket gilt für 1 Tag.", "Das Ticket gilt für einen Tag."],
    ["Ein Zimmer für 1 Nacht.", "Ein Zimmer für eine Nacht."],
    ["Abfahrt von Gleis 1 Richtung Köln.", "Abfahrt von Gleis eins Richtung Köln."],
    [
      "Der ICE 578 hat ca. 10 Min. Verspätung.",
      "Der I C E fünfhundertachtundsiebzig hat circa zehn Minuten Verspätung.",
    ],
    ["In 300 m links abbiegen.", "In dreihundert Metern links abbiegen."],
    ["Nehmen Sie die 2. Ausfahrt.", "Nehmen Sie die zweite Ausfahrt."],
    ["Die Fahrt dauert 2:15 h.", "Die Fahrt dauert zwei Stunden und fünfzehn Minuten."],
    ["Es bleibt eine 1/2 Stunde.", "Es bleibt eine halbe Stunde."],
    ["Wir sind in 1/2 Stunde da.", "Wir sind in einer halben Stunde da."],
    ["Der Flug dauert 1 1/2 Std.", "Der Flug dauert eineinhalb Stunden."],
    ["Flug LH4711 startet an Gate B12.", "Flug L H vier sieben eins eins startet an Gate B zwölf."],
    ["Erlaubt sind 130 km/h.", "Erlaubt sind einhundertdreißig Kilometer pro Stunde."],
    ["Nachts wird es -3 °C kalt.", "Nachts wird es minus drei Grad Celsius kalt."],
    ["Es fallen 20 l/m².", "Es fallen zwanzig Liter pro Quadratmeter."],
    ["Das Regenrisiko liegt bei 40–60 %.", "Das Regenrisiko liegt bei vierzig bis sechzig Prozent."],
    ["Der Luftdruck beträgt 1013 hPa.", "Der Luftdruck beträgt eintausenddreizehn Hektopascal."],
    [
      "Wir vermieten eine 3-Zimmer-Wohnung mit 75 qm.",
      "Wir vermieten eine Drei-Zimmer-Wohnung mit fünfundsiebzig Quadratmetern.",
    ],
    ["Der 10-km-Lauf beginnt.", "Der Zehn-Kilometer-Lauf beginnt."],
  ]);
});

describe("medicine and support", () => {
  reads("text", "de-DE", [
    ["Nehmen Sie 3x täglich 1 Tablette.", "Nehmen Sie dreimal täglich eine Tablette."],
    ["Bitte 2- bis 3-mal wiederholen.", "Bitte zwei- bis dreimal wiederholen."],
    ["Die Dosis beträgt 0,5 mg.", "Die Dosis beträgt null Komma fünf Milligramm."],
    ["Geben Sie 1/2 TL dazu.", "Geben Sie einen halben Teelöffel dazu."],
    ["Ihr Blutdruck ist 120/80 mmHg.", "Ihr Blutdruck ist einhundertzwanzig zu achtzig Millimeter Quecksilbersäule."],
    ["Dr. Weber ruft zurück.", "Doktor Weber ruft zurück."],
    ["Im Notfall wählen Sie die 112.", "Im Notfall wählen Sie die eins eins zwei."],
    [
      "Sie erreichen uns unter 089 12345-67.",
      "Sie erreichen uns unter null acht neun, eins zwei drei vier fünf, sechs sieben.",
    ],
    [
      "Aus dem Ausland: +49 30 1234 567",
      "Aus dem Ausland: plus neunundvierzig, drei null, eins zwei drei vier, fünf sechs sieben",
    ],
    ["Sie stehen an 2. Stelle.", "Sie stehen an zweiter Stelle."],
    ["Sie haben 2 Mails, 1 Termin.", "Sie haben zwei Mails, einen Termin."],
    ["Drücken Sie die 1.", "Drücken Sie die eins."],
    ["Sie haben 1 neue Nachricht.", "Sie haben eine neue Nachricht."],
    ["Sie haben 1 verpassten Anruf.", "Sie haben einen verpassten Anruf."],
    ["Schreiben Sie an hilfe@beispiel.de.", "Schreiben Sie an hilfe at beispiel Punkt D E."],
    ["Installieren Sie Version 2.10.3.", "Installieren Sie Version zwei Punkt zehn Punkt drei."],
    ["Ihr Gutschein heißt X7K9P2.", "Ihr Gutschein heißt X sieben K neun P zwei."],
    ["Ihr Tarif hat 20 GB und 100 Mbit/s.", "Ihr Tarif hat zwanzig Gigabyte und einhundert Megabit pro Sekunde."],
    ["Das regelt § 5 Abs. 1 der AGB.", "Das regelt Paragraf fünf Absatz eins der A G B."],
    ["Schritt 2/5 ist fertig.", "Schritt zwei von fünf ist fertig."],
    ["1. Öffnen Sie die App.", "erstens Öffnen Sie die App."],
    ["Z. B. geht das per SMS.", "Zum Beispiel geht das per S M S."],
    ["Es gilt die gesetzl. Frist.", "Es gilt die gesetzliche Frist."],
  ]);
});

describe("knowledge", () => {
  reads("text", "de-DE", [
    ["Heinrich VIII. starb 1547.", "Heinrich der Achte starb fünfzehnhundertsiebenundvierzig."],
    ["Das geschah unter Ludwig XIV. in Paris.", "Das geschah unter Ludwig dem Vierzehnten in Paris."],
    ["Elisabeth II. regierte lange.", "Elisabeth die Zweite regierte lange."],
    ["Lesen Sie Kapitel IV.", "Lesen Sie Kapitel vier."],
    ["Der Krieg dauerte 1914–1918.", "Der Krieg dauerte neunzehnhundertvierzehn bis neunzehnhundertachtzehn."],
    ["Es kamen 1914 Gäste.", "Es kamen eintausendneunhundertvierzehn Gäste."],
    ["Spiele Musik der 80er.", "Spiele Musik der Achtziger."],
    ["Das war in den 1970er Jahren.", "Das war in den neunzehnhundertsiebziger Jahren."],
    ["Ende des 19. Jh. wuchs die Stadt.", "Ende des neunzehnten Jahrhunderts wuchs die Stadt."],
    ["Er starb 44 v. Chr. in Rom.", "Er starb vierundvierzig vor Christus in Rom."],
    ["Der 18-Jährige ist 100%ig sicher.", "Der Achtzehnjährige ist einhundertprozentig sicher."],
    ["Das Spiel endete 3:1.", "Das Spiel endete drei zu eins."],
    ["Sie gewann den Satz mit 21:19.", "Sie gewann den Satz mit einundzwanzig zu neunzehn."],
    ["Es gilt 7 - 2 = 5.", "Es gilt sieben minus zwei gleich fünf."],
    ["Etwa 2/3 stimmten zu.", "Etwa zwei Drittel stimmten zu."],
    ["Jeder 3. Deutsche fährt Rad.", "Jeder dritte Deutsche fährt Rad."],
    ["Der ADAC und die NATO", "Der A D A C und die NATO"],
    ["Dort leben 3.100.001 Menschen.", "Dort leben drei Millionen einhunderttausendeins Menschen."],
  ]);
});

describe("what must stay", () => {
  reads("text", "de-DE", [
    "So geht das nicht.",
    "Ich treffe Max. Er wartet.",
    "Das ist eine seltene Art.",
    "ACHTUNG, BITTE NICHT STÖREN!",
    "Jan kommt im Mai.",
    "Liebe Kund:innen und Lehrer*innen",
    "Tee und/oder Kaffee",
    "Der TÜV prüft das WLAN.",
    "Herr A. Müller ist da.",
    "Die Straße ist groß.",
    "Wir fahren nach Baden-Württemberg – vielleicht.",
  ]);
});

describe("Austria", () => {
  reads("text", "de-AT", [
    ["Wir öffnen am 7.1.2025.", "Wir öffnen am siebten Jänner zweitausendfünfundzwanzig."],
    ["Wir öffnen am 7. Januar.", "Wir öffnen am siebten Januar."],
    ["Das macht € 1.250,50.", "Das macht eintausendzweihundertfünfzig Euro fünfzig."],
    ["Bitte 20 dag Schinken.", "Bitte zwanzig Dekagramm Schinken."],
  ]);
});

describe("Switzerland", () => {
  reads("text", "de-CH", [
    ["Das kostet Fr. 1’000.50.", "Das kostet eintausend Franken fünfzig."],
    ["Das kostet CHF 30.– pro Tag.", "Das kostet dreissig Franken pro Tag."],
    ["Es fehlen CHF 0.05.", "Es fehlen fünf Rappen."],
    ["Es wiegt 1,250 kg.", "Es wiegt eins Komma zwei fünf null Kilogramm."],
    ["Seestr. 33, 8002 Zürich", "Seestrasse dreiunddreissig, acht null null zwei Zürich"],
    "Die Straße bleibt.",
  ]);
});
