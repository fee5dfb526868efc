import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";

describe("en and ett", () => {
  reads(
    "text",
    "sv-SE",
    rows(`
      Du har 1 nytt meddelande. => Du har ett nytt meddelande.
      Du har 1 ny avisering. => Du har en ny avisering.
      Du har 1 missat samtal. => Du har ett missat samtal.
      Du har 1 oläst notis. => Du har en oläst notis.
      Du har 1 oläst mejl. => Du har ett oläst mejl.
      Du har 1 kommande möte. => Du har ett kommande möte.
      Du har 1 obetald faktura. => Du har en obetald faktura.
      Det finns 1 ledigt rum. => Det finns ett ledigt rum.
      Lägg till 1 äpple och 1 banan. => Lägg till ett äpple och en banan.
      Ta 1 kort paus. => Ta en kort paus.
      Du har 1 kort kvar. => Du har ett kort kvar.
      Det är 1 dag kvar. => Det är en dag kvar.
      Boka för 1 vuxen och 1 barn. => Boka för en vuxen och ett barn.
      Ta 1 liten tablett. => Ta en liten tablett.
      Du får 1 extra månad. => Du får en extra månad.
      Det är 1 timmes väntetid. => Det är en timmes väntetid.
      Du har 1 års garanti. => Du har ett års garanti.
      Du har 1 SMS. => Du har ett S M S.
      Ange 1 e-postadress. => Ange en e-postadress.
      Du har 1 e-postmeddelande. => Du har ett e-postmeddelande.
      Det finns 1 väldigt stor bil. => Det finns en väldigt stor bil.
      Du har 1 mycket viktigt ärende. => Du har ett mycket viktigt ärende.
      Det är 21 dagar kvar. => Det är tjugoen dagar kvar.
      Hon är 31 år. => Hon är trettioett år.
      Det tar 1-2 dagar. => Det tar en till två dagar.
      Det tar 1 till 2 veckor. => Det tar en till två veckor.
      Det gäller 1 av 3 barn. => Det gäller ett av tre barn.
      Det gäller 1 av 10. => Det gäller en av tio.
      Tryck 1 för svenska. => Tryck ett för svenska.
      Tåget på spår 1 avgår nu. => Tåget på spår ett avgår nu.
      Svaret är 1. => Svaret är ett.
      Staden har 1 miljon invånare. => Staden har en miljon invånare.
      Filmen har 1,5 miljoner visningar. => Filmen har en komma fem miljoner visningar.
      Du har gått 8 432 steg. => Du har gått åttatusen fyrahundratrettiotvå steg.
      Det kom 2000 personer. => Det kom tvåtusen personer.
      Svaret är 3,14. => Svaret är tre komma fjorton.
    `),
  );
});

describe("ordinals", () => {
  reads(
    "text",
    "sv-SE",
    rows(`
      Ta 2:a avfarten. => Ta andra avfarten.
      Du är på 3:e plats. => Du är på tredje plats.
      Det är hennes 21:a mål. => Det är hennes tjugoförsta mål.
      Han firar sin 100:e match. => Han firar sin hundrade match.
      Hon bor i en 3:a. => Hon bor i en trea.
      Vi söker en 2:a. => Vi söker en tvåa.
      Ta 4:an till centrum. => Ta fyran till centrum.
      Lönen kommer den 25 varje månad. => Lönen kommer den tjugofemte varje månad.
      Den 25 meter långa båten sjönk. => Den tjugofem meter långa båten sjönk.
      Se 3 kap. 5 § i lagen. => Se tredje kapitlet femte paragrafen i lagen.
      Karl XII dog 1718. => Karl den tolfte dog sjuttonhundraarton.
      Gustav II Adolf var kung. => Gustav den andre Adolf var kung.
      Drottning Elizabeth II blev 96 år. => Drottning Elizabeth den andra blev nittiosex år.
      Det var Karl XII:s armé. => Det var Karl den tolftes armé.
      Läs kapitel IV. => Läs kapitel fyra.
    `),
  );
});

describe("compounds", () => {
  reads(
    "text",
    "sv-SE",
    rows(`
      En 18-årig man greps. => En artonårig man greps.
      Det är en 1-årig utbildning. => Det är en ettårig utbildning.
      En 45-åring vann. => En fyrtiofemåring vann.
      Hon har en 1-rumslägenhet. => Hon har en enrumslägenhet.
      Spela musik från 1990-talet. => Spela musik från nittonhundranittiotalet.
      Huset är från 1800-talet. => Huset är från artonhundratalet.
      Det hände på 2000-talet. => Det hände på tjugohundratalet.
      Jag gillar 80-talet. => Jag gillar åttiotalet.
      Ett 20-tal personer kom. => Ett tjugotal personer kom.
      Det kom 1000-tals brev. => Det kom tusentals brev.
      Det gäller 13-15-åringar. => Det gäller tretton till femtonåringar.
      Han är Formel 1-förare. => Han är Formel ett-förare.
    `),
  );
});

describe("times", () => {
  reads(
    "text",
    "sv-SE",
    rows(`
      Väckningen är ställd på kl. 06.30. => Väckningen är ställd på klockan sex trettio.
      Mötet börjar klockan 14.00. => Mötet börjar klockan fjorton.
      Bussen går 17.05. => Bussen går sjutton noll fem.
      Vi ses kl. 1. => Vi ses klockan ett.
      Vi ses kl 9.15. => Vi ses klockan nio femton.
      Klockan är 23:59. => Klockan är tjugotre femtionio.
      Mötet är 14.30. => Mötet är fjorton trettio.
      Klockan är 14.32. => Klockan är fjorton trettiotvå.
      Butiken öppnar 10.00. => Butiken öppnar tio noll noll.
      Vi har öppet kl. 9–17. => Vi har öppet klockan nio till sjutton.
      Öppet 08–16. => Öppet åtta till sexton.
      Öppet 9.00–17.30. => Öppet nio noll noll till sjutton trettio.
      Teknikern kommer mellan 8.00 och 12.00. => Teknikern kommer mellan åtta noll noll och tolv noll noll.
      Larmet kom vid 22-tiden. => Larmet kom vid tjugotvåtiden.
      Larmet kom vid 22.30-tiden. => Larmet kom vid tjugotvå trettio-tiden.
      Timern har 1 min kvar. => Timern har en minut kvar.
      Filmen är 1h 45m. => Filmen är en timme och fyrtiofem minuter.
      Hon vann på tiden 2:14:30. => Hon vann på tiden två timmar, fjorton minuter och trettio sekunder.
      Han sprang på 3.45,12. => Han sprang på tre minuter och fyrtiofem komma tolv sekunder.
      Ditt tempo är 5:30 min/km. => Ditt tempo är fem minuter och trettio sekunder per kilometer.
      Vi har öppet mån–fre. => Vi har öppet måndag till fredag.
    `),
  );
});

describe("dates and years", () => {
  reads(
    "text",
    "sv-SE",
    rows(`
      Din tid är den 5 maj. => Din tid är den femte maj.
      Paketet kommer 1 juni 2025. => Paketet kommer första juni tjugohundratjugofem.
      Fakturan är daterad 2025-03-05. => Fakturan är daterad femte mars tjugohundratjugofem.
      Sista dag är 07.04.2026. => Sista dag är sjunde april tjugohundratjugosex.
      Brevet är från 05.03.25. => Brevet är från femte mars tjugofem.
      Brevet är från 25-03-05. => Brevet är från femte mars tjugofem.
      Vi ses 5/3. => Vi ses femte mars.
      Mellan 1982 och 1987 skrev hon romaner. => Mellan nittonhundraåttiotvå och nittonhundraåttiosju skrev hon romaner.
      Vi ses den 3:e mars. => Vi ses den tredje mars.
      Vi ses den 24/12. => Vi ses den tjugofjärde december.
      Beslutet togs 5/3 2024. => Beslutet togs femte mars tjugohundratjugofyra.
      Lektionen är tis 14 okt. kl. 10. => Lektionen är tisdag fjortonde oktober klockan tio.
      Festivalen pågår 3–5 juli. => Festivalen pågår tredje till femte juli.
      Vi har stängt den 1 och 2 maj. => Vi har stängt den första och andra maj.
      Kortet är giltigt till 09/27. => Kortet är giltigt till noll nio, tjugosju.
      Hon föddes 1984. => Hon föddes nittonhundraåttiofyra.
      År 1905 upplöstes unionen. => År nittonhundrafem upplöstes unionen.
      2019 flyttade familjen. => tjugohundranitton flyttade familjen.
      Det står i 2024 års budget. => Det står i tjugohundratjugofyra års budget.
      Kriget 1914–1918 var långt. => Kriget nittonhundrafjorton till nittonhundraarton var långt.
      Han bodde där mellan 1971 och 1988. => Han bodde där mellan nittonhundrasjuttioett och nittonhundraåttioåtta.
      De gifte sig år 2000. => De gifte sig år tvåtusen.
      Rom grundades 753 f.Kr. => Rom grundades sjuhundrafemtiotre före Kristus.
    `),
  );
});

describe("money", () => {
  reads(
    "text",
    "sv-SE",
    rows(`
      Det blir 49,90 kr. => Det blir fyrtionio kronor och nittio öre.
      Ditt saldo är 12 345 kr. => Ditt saldo är tolvtusen trehundrafyrtiofem kronor.
      Det kostar 1 kr. => Det kostar en krona.
      Det kostar 21 kronor. => Det kostar tjugoen kronor.
      Det kostar 1995 kronor. => Det kostar tusen niohundranittiofem kronor.
      Priset är 99:-. => Priset är nittionio kronor.
      Priset är 1 299:-. => Priset är tusen tvåhundranittionio kronor.
      Kaffet kostar 24:50 kr. => Kaffet kostar tjugofyra kronor och femtio öre.
      Hyran är 8 500 kr/mån. => Hyran är åttatusen femhundra kronor per månad.
      Äpplena kostar 5 kr/st. => Äpplena kostar fem kronor per styck.
      Projektet kostar 2,5 mkr. => Projektet kostar två komma fem miljoner kronor.
      Vinsten blev 1 mdkr. => Vinsten blev en miljard kronor.
      Det kostar 12,50 €. => Det kostar tolv euro och femtio cent.
      Det kostar £1. => Det kostar ett pund.
      Det kostar 100 NOK. => Det kostar hundra norska kronor.
      Ditt saldo är -450 kr. => Ditt saldo är minus fyrahundrafemtio kronor.
      Räkna med 100–150 kr. => Räkna med hundra till hundrafemtio kronor.
    `),
  );
});

describe("measures and fractions", () => {
  reads(
    "text",
    "sv-SE",
    rows(`
      Det är 21 °C ute. => Det är tjugoen grader Celsius ute.
      I natt blir det -1 °C. => I natt blir det minus en grad Celsius.
      Sväng vänster om 300 m. => Sväng vänster om trehundra meter.
      Här gäller 70 km/h. => Här gäller sjuttio kilometer i timmen.
      Det blåser 12 m/s. => Det blåser tolv meter per sekund.
      Lägenheten är 65 kvm. => Lägenheten är sextiofem kvadratmeter.
      Paketet väger 1 kg. => Paketet väger ett kilogram.
      Batteriet är på 81 %. => Batteriet är på åttioen procent.
      Räntan är 1,25 procent. => Räntan är en komma tjugofem procent.
      Tillsätt 1 msk olja och 2 dl mjölk. => Tillsätt en matsked olja och två deciliter mjölk.
      Tillsätt 1/2 tsk salt. => Tillsätt en halv tesked salt.
      Ta ½ äpple. => Ta ett halvt äpple.
      Tillsätt 1½ dl grädde. => Tillsätt en och en halv deciliter grädde.
      Köp 2½ kg potatis. => Köp två och ett halvt kilogram potatis.
      Ungefär 2/3 av klassen är sjuk. => Ungefär två tredjedelar av klassen är sjuk.
      Köp 6 st ägg. => Köp sex stycken ägg.
      Rummet är 4 x 5 m. => Rummet är fyra gånger fem meter.
      Ditt blodtryck är 120/80. => Ditt blodtryck är hundratjugo över åttio.
    `),
  );
});

describe("scores and sums", () => {
  reads(
    "text",
    "sv-SE",
    rows(`
      AIK vann med 3–1. => A I K vann med tre ett.
      Hammarby förlorade med 0–2. => Hammarby förlorade med noll två.
      Matchen slutade 1–1. => Matchen slutade ett ett.
      Det blev en 1–2-förlust. => Det blev en ett två-förlust.
      Laget vann med 30–5. => Laget vann med trettio, fem.
      Kartan har skala 1:50 000. => Kartan har skala ett till femtiotusen.
      Det här är steg 2/5. => Det här är steg två av fem.
      Svaret: 7 - 3 = 4. => Svaret: sju minus tre är lika med fyra.
      Läs Johannes 3:16. => Läs Johannes tre vers sexton.
    `),
  );
});

describe("codes, telephone numbers and addresses", () => {
  reads(
    "text",
    "sv-SE",
    rows(`
      Din engångskod är 582014. => Din engångskod är fem åtta två noll ett fyra.
      Din PIN-kod är 1901. => Din PIN-kod är ett nio noll ett.
      Ditt ordernummer är 7730215. => Ditt ordernummer är sju sju tre noll två ett fem.
      Använd kortet som slutar på 4417. => Använd kortet som slutar på fyra fyra ett sju.
      Ditt personnummer är 850709-9805. => Ditt personnummer är åtta fem noll sju noll nio, nio åtta noll fem.
      Ring 112 vid nödläge. => Ring ett ett två vid nödläge.
      Ring 114 14. => Ring ett ett fyra, ett fyra.
      Ring 1177 för råd. => Ring ett ett sju sju för råd.
      Ring oss på 08-123 45 67. => Ring oss på noll åtta, ett två tre, fyra fem, sex sju.
      Mitt nummer är 070-174 06 05. => Mitt nummer är noll sju noll, ett sju fyra, noll sex, noll fem.
      Numret är +46 70 174 06 05. => Numret är plus fyrtiosex, sju noll, ett sju fyra, noll sex, noll fem.
      Adressen är Storgatan 12, 114 55 Stockholm. => Adressen är Storgatan tolv, hundrafjorton, femtiofem Stockholm.
      Avsluta med #. => Avsluta med fyrkant.
      Version 2.10.1 finns nu. => Version två punkt tio punkt ett finns nu.
      Mejla info@exempel.se. => Mejla info snabel-a exempel punkt S E.
      Du har plats 14A. => Du har plats fjorton A.
    `),
  );
});

describe("short forms", () => {
  reads(
    "text",
    "sv-SE",
    rows(`
      Ta t.ex. tåget. => Ta till exempel tåget.
      Vi har bl.a. kaffe, te m.m. => Vi har bland annat kaffe, te med mera.
      Det tar ca 10 min. => Det tar cirka tio minuter.
      Priset är inkl. moms. => Priset är inklusive moms.
      Vägen är stängd p.g.a. arbete. => Vägen är stängd på grund av arbete.
      Det gäller fr.o.m. måndag. => Det gäller från och med måndag.
      Se s. 12. => Se sidan tolv.
      Vi är lediga v. 29. => Vi är lediga vecka tjugonio.
      Besök S:t Eriksplan. => Besök Sankt Eriksplan.
      SMHI och SJ varnar. => S M H I och S J varnar.
      EU:s regler gäller. => E U:s regler gäller.
    `),
  );
});

describe("traps", () => {
  reads(
    "text",
    "sv-SE",
    rows(`
      Vi ses i morgon.
      God jul!
      Han är ung.
      Tor kommer i mån av tid.
      I dag är det fint.
      Det är MYCKET viktigt.
      År 2020 bar han skägg. => År tjugohundratjugo bar han skägg.
      Det kostar 3.50 kr. => Det kostar tre kronor och femtio öre.
      Pi är ungefär 3.14. => Pi är ungefär tre komma fjorton.
      Version 2.10 finns nu. => Version två punkt tio finns nu.
      Plankan är 2.50 meter. => Plankan är två komma femtio meter.
      Skolan har 1250 elever. => Skolan har tusen tvåhundrafemtio elever.
      Vi ses 14:30. => Vi ses fjorton trettio.
    `),
  );
});
