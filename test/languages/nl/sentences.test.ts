import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";

describe("counts and ordinals", () => {
  reads(
    "text",
    "nl-NL",
    rows(`
      Je hebt 1 nieuw bericht. => Je hebt één nieuw bericht.
      Je hebt 21 ongelezen berichten. => Je hebt eenentwintig ongelezen berichten.
      Er staan 101 nummers in je lijst. => Er staan honderdéén nummers in je lijst.
      Er zijn nog 22 plaatsen vrij. => Er zijn nog tweeëntwintig plaatsen vrij.
      Toets 1 voor Nederlands. => Toets één voor Nederlands.
      Je hebt vandaag 8.432 stappen gezet. => Je hebt vandaag achtduizend vierhonderdtweeëndertig stappen gezet.
      Er kwamen 1500 bezoekers. => Er kwamen vijftienhonderd bezoekers.
      De stad telt 1.250.000 inwoners. => De stad telt één miljoen tweehonderdvijftigduizend inwoners.
      De video is 1,2 mln keer bekeken. => De video is één komma twee miljoen keer bekeken.
      Het antwoord is 3,14. => Het antwoord is drie komma veertien.
      De uitkomst is 0,05. => De uitkomst is nul komma nul vijf.
      Neem de 2e afslag. => Neem de tweede afslag.
      Je bent de 1e in de wachtrij. => Je bent de eerste in de wachtrij.
      Zij woont op de 8ste verdieping. => Zij woont op de achtste verdieping.
      Dit is je 23e bezoek. => Dit is je drieëntwintigste bezoek.
      Hij viert zijn 100ste verjaardag. => Hij viert zijn honderdste verjaardag.
      Het was de 3de poging. => Het was de derde poging.
      U bent de 101e beller. => U bent de honderdeerste beller.
      Het gebouw komt uit de 17e eeuw. => Het gebouw komt uit de zeventiende eeuw.
      Het is een 17e-eeuws pand. => Het is een zeventiende-eeuws pand.
      Koning Willem III stierf in 1890. => Koning Willem de Derde stierf in achttienhonderdnegentig.
      Lodewijk XIV bouwde Versailles. => Lodewijk de Veertiende bouwde Versailles.
      Koningin Elizabeth II werd 96 jaar. => Koningin Elizabeth de Tweede werd zesennegentig jaar.
      Lees hoofdstuk IV. => Lees hoofdstuk vier.
    `),
  );
});

describe("compounds", () => {
  reads(
    "text",
    "nl-NL",
    rows(`
      Een 18-jarige man is aangehouden. => Een achttienjarige man is aangehouden.
      De 1-jarige peuter slaapt. => De eenjarige peuter slaapt.
      Het is een 3-daagse reis. => Het is een driedaagse reis.
      Wij hebben een 24-uursservice. => Wij hebben een vierentwintiguursservice.
      De korting geldt voor 65-plussers. => De korting geldt voor vijfenzestigplussers.
      Betaal met een 2-euromunt. => Betaal met een twee-euromunt.
      Het geldt voor 12-18-jarigen. => Het geldt voor twaalf tot achttienjarigen.
      Het geldt voor 12- tot 18-jarigen. => Het geldt voor twaalf- tot achttienjarigen.
      Hij is Formule 1-coureur. => Hij is Formule één-coureur.
      Print het op een A4'tje. => Print het op een A viertje.
      Speel muziek uit de jaren '90. => Speel muziek uit de jaren negentig.
      Het huis is uit de jaren 30. => Het huis is uit de jaren dertig.
    `),
  );
});

describe("times", () => {
  reads(
    "text",
    "nl-NL",
    rows(`
      Je wekker staat op 7:00. => Je wekker staat op zeven uur.
      De vergadering begint om 14.30 uur. => De vergadering begint om veertien uur dertig.
      De bus vertrekt om 08.05. => De bus vertrekt om acht uur vijf.
      De wekker staat op 6.45. => De wekker staat op zes uur vijfenveertig.
      We zien elkaar om 1 uur. => We zien elkaar om één uur.
      Het concert begint om 20u30. => Het concert begint om twintig uur dertig.
      De winkel is open van 9.00 tot 17.30 uur. => De winkel is open van negen tot zeventien uur dertig.
      Open: 9.00-17.00 uur. => Open: negen tot zeventien uur.
      De monteur komt tussen 8.00 en 12.00 uur. => De monteur komt tussen acht en twaalf uur.
      De trein van 10.42 heeft vertraging. => De trein van tien uur tweeënveertig heeft vertraging.
      De storing begon om 0.15 uur. => De storing begon om nul uur vijftien.
      Het is nu 23:59:30. => Het is nu drieëntwintig uur negenenvijftig en dertig seconden.
      De rit duurt 2 uur. => De rit duurt twee uur.
      De wandeling duurt 3-4 uur. => De wandeling duurt drie tot vier uur.
      De timer loopt nog 1 min. => De timer loopt nog één minuut.
      De film duurt 1h 45m. => De film duurt één uur en vijfenveertig minuten.
      Zij liep een tijd van 2:14:30. => Zij liep een tijd van twee uur, veertien minuten en dertig seconden.
      Je tempo is 5:30 min/km. => Je tempo is vijf minuten en dertig seconden per kilometer.
      Geplaatst 5m geleden. => Geplaatst vijf minuten geleden.
      Wij zijn ma-vr bereikbaar. => Wij zijn maandag tot vrijdag bereikbaar.
      Wij zijn open van ma t/m za. => Wij zijn open van maandag tot en met zaterdag.
    `),
  );
});

describe("dates and years", () => {
  reads(
    "text",
    "nl-NL",
    rows(`
      Je afspraak is op 5 maart. => Je afspraak is op vijf maart.
      Het pakket komt op 1 mei 2025. => Het pakket komt op één mei tweeduizend vijfentwintig.
      De factuur is van 05-03-2025. => De factuur is van vijf maart tweeduizend vijfentwintig.
      Geboortedatum: 31/12/1987. => Geboortedatum: eenendertig december negentienhonderdzevenentachtig.
      De les is op di 14 okt. om 10.00 uur. => De les is op dinsdag veertien oktober om tien uur.
      Het festival is van 3 tot 5 juli. => Het festival is van drie tot vijf juli.
      Het festival is op 3-5 juli. => Het festival is op drie tot vijf juli.
      De levering is op 24/12. => De levering is op vierentwintig december.
      De kaart is geldig tot 09/27. => De kaart is geldig tot nul negen, zevenentwintig.
      Zij is geboren in 1984. => Zij is geboren in negentienhonderdvierentachtig.
      In 1905 werd de brug gebouwd. => In negentienhonderdvijf werd de brug gebouwd.
      Sinds ongeveer 1965 staat hier een school. => Sinds ongeveer negentienhonderdvijfenzestig staat hier een school.
      De kerk dateert uit 1648. => De kerk dateert uit zestienhonderdachtenveertig.
      In 2000 verhuisden ze. => In tweeduizend verhuisden ze.
      De oorlog van 1914-1918 was lang. => De oorlog van negentienhonderdveertien tot negentienhonderdachttien was lang.
      Hij werkte er tussen 1971 en 1988. => Hij werkte er tussen negentienhonderdeenenzeventig en negentienhonderdachtentachtig.
      In het seizoen 2023/24 werd de club kampioen. => In het seizoen tweeduizend drieëntwintig, vierentwintig werd de club kampioen.
      Rome werd in 753 v.Chr. gesticht. => Rome werd in zevenhonderddrieënvijftig voor Christus gesticht.
    `),
  );
});

describe("money", () => {
  reads(
    "text",
    "nl-NL",
    rows(`
      Dat is € 12,50. => Dat is twaalf euro vijftig.
      Je saldo is € 1.234,56. => Je saldo is duizend tweehonderdvierendertig euro zesenvijftig.
      Het kost € 1. => Het kost één euro.
      De prijs was in 2023 € 500. => De prijs was in tweeduizend drieëntwintig, vijfhonderd euro.
      Het kost € 0,99. => Het kost negenennegentig cent.
      Het kost € 3,05. => Het kost drie euro en vijf cent.
      De toegang is € 25,-. => De toegang is vijfentwintig euro.
      Dat is 7,95 euro per maand. => Dat is zeven euro vijfennegentig per maand.
      De huur is € 850/maand. => De huur is achthonderdvijftig euro per maand.
      Het project kost € 2,5 miljoen. => Het project kost twee komma vijf miljoen euro.
      De omzet was 1 mld euro. => De omzet was één miljard euro.
      De prijs is $ 20. => De prijs is twintig dollar.
      Het kost £ 4,20. => Het kost vier pond twintig.
      Je saldo is -€ 45,10. => Je saldo is min vijfenveertig euro tien.
      Reken op € 10-15. => Reken op tien tot vijftien euro.
      Benzine kost € 1,959 per liter. => Benzine kost één komma negenhonderdnegenenvijftig euro per liter.
    `),
  );
});

describe("measures and fractions", () => {
  reads(
    "text",
    "nl-NL",
    rows(`
      Het is 21 °C. => Het is eenentwintig graden Celsius.
      Vannacht wordt het -3 °C. => Vannacht wordt het min drie graden Celsius.
      Het is 1° buiten. => Het is één graad buiten.
      Sla over 300 m linksaf. => Sla over driehonderd meter linksaf.
      Je mag hier 100 km/u. => Je mag hier honderd kilometer per uur.
      De woning is 85 m². => De woning is vijfentachtig vierkante meter.
      Je verbruikte 12,5 kWh. => Je verbruikte twaalf komma vijf kilowattuur.
      De batterij is 80% vol. => De batterij is tachtig procent vol.
      Het bestand is 1,5 GB. => Het bestand is één komma vijf gigabyte.
      Voeg 2 el olie toe. => Voeg twee eetlepels olie toe.
      Voeg 1/2 liter melk toe. => Voeg een halve liter melk toe.
      Wacht 1/2 uur. => Wacht een half uur.
      Het duurt 1½ uur. => Het duurt anderhalf uur.
      Gebruik 1½ kg aardappelen. => Gebruik anderhalve kilogram aardappelen.
      Neem 2½ tablet. => Neem twee en een halve tablet.
      Ongeveer 2/3 van de klas is ziek. => Ongeveer twee derde van de klas is ziek.
      De tank is voor 3/4 vol. => De tank is voor driekwart vol.
      De kamer is 4 x 5 m. => De kamer is vier keer vijf meter.
      Neem dit 3x per dag. => Neem dit drie keer per dag.
      De levertijd is 3-5 werkdagen. => De levertijd is drie tot vijf werkdagen.
      Het wordt 18-22 °C. => Het wordt achttien tot tweeëntwintig graden Celsius.
      Uw bloeddruk is 120/80. => Uw bloeddruk is honderdtwintig over tachtig.
    `),
  );
});

describe("scores and sums", () => {
  reads(
    "text",
    "nl-NL",
    rows(`
      PSV won met 3-1. => P S V won met drie één.
      Feyenoord verloor met 0-2. => Feyenoord verloor met nul twee.
      Het werd 1-1. => Het werd één één.
      De ploeg boekte een 1-2-zege. => De ploeg boekte een één twee-zege.
      De spits kopte raak (1 - 2). => De spits kopte raak (één twee).
      Na een fout van de keeper viel uiteindelijk toch nog de 0-1. => Na een fout van de keeper viel uiteindelijk toch nog de nul één.
      De schaatser reed 1.45,32. => De schaatser reed één minuut en vijfenveertig komma tweeëndertig seconden.
      De handballers wonnen met 30-25. => De handballers wonnen met dertig tegen vijfentwintig.
      De kaart heeft schaal 1:25.000. => De kaart heeft schaal één op vijfentwintigduizend.
      Dit is stap 2/5. => Dit is stap twee van vijf.
      Het antwoord: 7 - 3 = 4. => Het antwoord: zeven min drie is gelijk aan vier.
      Wat is 6 * 7? => Wat is zes keer zeven?
      Lees Johannes 3:16. => Lees Johannes drie vers zestien.
    `),
  );
});

describe("codes, telephone numbers and addresses", () => {
  reads(
    "text",
    "nl-NL",
    rows(`
      Uw verificatiecode is 582014. => Uw verificatiecode is vijf acht twee nul één vier.
      Je pincode is 1901. => Je pincode is één negen nul één.
      Uw bestelnummer is 7730215. => Uw bestelnummer is zeven zeven drie nul twee één vijf.
      Gebruik de pas eindigend op 4417. => Gebruik de pas eindigend op vier vier één zeven.
      Bel 112 bij nood. => Bel één één twee bij nood.
      Bel ons op 020-555 01 23. => Bel ons op nul twee nul, vijf vijf vijf, nul één, twee drie.
      Mijn nummer is 06-12345678. => Mijn nummer is nul zes, één twee drie vier vijf zes zeven acht.
      Bel gratis 0800-1351. => Bel gratis nul achthonderd, één drie vijf één.
      Het nummer is +31 6 1234 5678. => Het nummer is plus eenendertig, zes, één twee drie vier, vijf zes zeven acht.
      Het adres is Kerkstraat 12, 1017 GC Amsterdam. => Het adres is Kerkstraat twaalf, tien zeventien, G C Amsterdam.
      Mijn postcode is 3511KM. => Mijn postcode is vijfendertig elf, K M.
      Het adres is Veldstraat 8, 9000 Gent. => Het adres is Veldstraat acht, negenduizend Gent.
      Sluit af met een #. => Sluit af met een hekje.
      Versie 2.10.1 is beschikbaar. => Versie twee punt tien punt één is beschikbaar.
      Mail naar info@voorbeeld.nl. => Mail naar info apenstaartje voorbeeld punt N L.
      Zij woont in de Dorpsstr. 4. => Zij woont in de Dorpsstraat vier.
      Zie bijlage B2.1. => Zie bijlage B twee punt één.
      U zit op stoel 14A. => U zit op stoel veertien A.
    `),
  );
});

describe("short forms", () => {
  reads(
    "text",
    "nl-NL",
    rows(`
      Dhr. Jansen en mevr. De Vries zijn er. => De heer Jansen en mevrouw De Vries zijn er.
      Dr. Bakker belt u a.s. maandag. => Doctor Bakker belt u aanstaande maandag.
      Neem bijv. de trein. => Neem bijvoorbeeld de trein.
      Dat is incl. btw. => Dat is inclusief B T W.
      De weg is dicht i.v.m. werkzaamheden. => De weg is dicht in verband met werkzaamheden.
      Zie blz. 12. => Zie bladzijde twaalf.
      Het duurt ca. 10 min. => Het duurt circa tien minuten.
      Koop appels, peren enz. => Koop appels, peren enzovoort.
      Het KNMI en de NS waarschuwen. => Het K N M I en de N S waarschuwen.
      De NAVO vergadert.
    `),
  );
});

describe("traps", () => {
  reads(
    "text",
    "nl-NL",
    rows(`
      Ik heb een vraag.
      Zo is het goed.
      Jan komt ook.
      Mijn ma belt zo.
      Kies 2 als u wilt stoppen. => Kies twee als u wilt stoppen.
      Dit is HEEL belangrijk.
      Max. Hij heet Max.
      Het kost 3.50 euro. => Het kost drie euro vijftig.
      De auto's staan 's avonds buiten.
      Volg de stappen (1-3). => Volg de stappen (één tot drie).
      De wedstrijd duurt nog 2-3 minuten. => De wedstrijd duurt nog twee tot drie minuten.
      Neem de 2-3 tabletten na de wedstrijd. => Neem de twee tot drie tabletten na de wedstrijd.
      De keten heeft 1250 winkels. => De keten heeft duizend tweehonderdvijftig winkels.
      De teller staat op 6.45. => De teller staat op zes komma vijfenveertig.
    `),
  );
});
