import { describe, expect, it } from "vitest";
import { normalize } from "../../../src/index.js";
import { reads, rows, sayAs } from "../../support/readings.js";
import { splits } from "../romance/support.js";

describe("counting", () => {
  reads(
    "text",
    "pl-PL",
    rows(`
      Masz 1 nową wiadomość. => Masz jedną nową wiadomość.
      W 1492 z Hiszpanii wygnano wielu ludzi. => W tysiąc czterysta dziewięćdziesiątym drugim z Hiszpanii wygnano wielu ludzi.
      Masz 5 nowych wiadomości. => Masz pięć nowych wiadomości.
      Masz 22 nieodebrane połączenia. => Masz dwadzieścia dwa nieodebrane połączenia.
      Zostały 2 minuty. => Zostały dwie minuty.
      Została 1 minuta. => Została jedna minuta.
      Zostało 21 minut. => Zostało dwadzieścia jeden minut.
      Dodano 1 zadanie. => Dodano jedno zadanie.
      W koszyku są 2 książki i 3 płyty. => W koszyku są dwie książki i trzy płyty.
      Stolik dla 2 osób jest gotowy. => Stolik dla dwóch osób jest gotowy.
      Rezerwacja na 4 osoby. => Rezerwacja na cztery osoby.
      Rezerwacja dla 21 osób. => Rezerwacja dla dwudziestu jeden osób.
      Pokój z 2 łóżkami. => Pokój z dwoma łóżkami.
      Mieszkanie z 2 łazienkami. => Mieszkanie z dwiema łazienkami.
      Jadę z 5 przyjaciółmi. => Jadę z pięcioma przyjaciółmi.
      Byliśmy w 3 miastach. => Byliśmy w trzech miastach.
      Dzięki 2 bramkom wygrali. => Dzięki dwóm bramkom wygrali.
      Przyszło 2 studentów. => Przyszło dwóch studentów.
      Przyszli 2 studenci. => Przyszli dwaj studenci.
      Czeka 5 pacjentów. => Czeka pięciu pacjentów.
      Zgłosiło się 22 kandydatów. => Zgłosiło się dwudziestu dwóch kandydatów.
      Pracują tu 3 nauczyciele. => Pracują tu trzej nauczyciele.
      W sali jest 100 uczniów. => W sali jest stu uczniów.
      Wysłano 2000 żołnierzy. => Wysłano dwa tysiące żołnierzy.
      Mam 2 dzieci. => Mam dwoje dzieci.
      Rodzina z 3 dzieci. => Rodzina z trojgiem dzieci.
      Bilety dla 2 dorosłych i 4 dzieci. => Bilety dla dwóch dorosłych i czworga dzieci.
      Nie mam 5 minut. => Nie mam pięciu minut.
      Potrzebuję 3 jajek. => Potrzebuję trzech jajek.
      Potrzebujesz 6 jajek. => Potrzebujesz sześciu jajek.
      Wrócę za 2 godziny. => Wrócę za dwie godziny.
      Oddzwonimy w ciągu 24 godzin. => Oddzwonimy w ciągu dwudziestu czterech godzin.
      Po 15 minutach wyłącz piekarnik. => Po piętnastu minutach wyłącz piekarnik.
      Wybierz 1 z 3 opcji. => Wybierz jedną z trzech opcji.
      Zaproś 2 lub 3 kolegów. => Zaproś dwóch lub trzech kolegów.
      To potrwa od 2 do 5 minut. => To potrwa od dwóch do pięciu minut.
      Dostawa trwa 3-5 dni. => Dostawa trwa od trzech do pięciu dni.
      Dostawa trwa 2-3 tygodnie. => Dostawa trwa dwa-trzy tygodnie.
      Będę za 10-15 minut. => Będę za dziesięć-piętnaście minut.
      Zajmie to około 20 minut. => Zajmie to około dwudziestu minut.
      Będziemy za około 10 minut. => Będziemy za około dziesięć minut.
      Minęło kolejnych 5 lat. => Minęło kolejnych pięć lat.
      Miasto ma 2 miliony mieszkańców. => Miasto ma dwa miliony mieszkańców.
      Ponad 300 osób czeka. => Ponad trzysta osób czeka.
      Zgłosiły się 2 z tych firm. => Zgłosiły się dwie z tych firm.
      Pracują tam 2 młodzi polscy inżynierowie. => Pracują tam dwaj młodzi polscy inżynierowie.
      Wygrał w 3 z 5 meczów. => Wygrał w trzech z pięciu meczów.
      Mam 2 koty. => Mam dwa koty.
    `),
  );
});

describe("ordinals", () => {
  reads(
    "text",
    "pl-PL",
    rows(`
      Mieszkam na 2. piętrze. => Mieszkam na drugim piętrze.
      Winda jedzie na 21. piętro. => Winda jedzie na dwudzieste pierwsze piętro.
      Gabinet jest na 3 piętrze. => Gabinet jest na trzecim piętrze.
      Zajęła 1. miejsce. => Zajęła pierwsze miejsce.
      Gol padł w 89. minucie. => Gol padł w osiemdziesiątej dziewiątej minucie.
      Syn chodzi do 4 klasy. => Syn chodzi do czwartej klasy.
      To jej 30. urodziny. => To jej trzydzieste urodziny.
      Skręć w 2. ulicę. => Skręć w drugą ulicę.
      Wróć 5-go maja. => Wróć piątego maja.
      To już 3-ci raz. => To już trzeci raz.
      Brakuje 5-ciu osób. => Brakuje pięciu osób.
      Zamek z XIV w. stoi nad rzeką. => Zamek z czternastego wieku stoi nad rzeką.
      Na przełomie XIX i XX wieku. => Na przełomie dziewiętnastego i dwudziestego wieku.
      Po II wojnie światowej. => Po drugiej wojnie światowej.
      Za panowania Zygmunta III. => Za panowania Zygmunta Trzeciego.
      Spotkanie z Janem Pawłem II. => Spotkanie z Janem Pawłem Drugim.
      Portret Elżbiety II. => Portret Elżbiety Drugiej.
      Przeczytaj rozdział IV. => Przeczytaj rozdział czwarty.
      W tomie II jest indeks. => W tomie drugim jest indeks.
      Zysk w III kwartale wzrósł. => Zysk w trzecim kwartale wzrósł.
    `),
  );
});

describe("dates and years", () => {
  reads(
    "text",
    "pl-PL",
    rows(`
      Dziś jest 3 maja. => Dziś jest trzeci maja.
      Paczka dotrze 12 czerwca. => Paczka dotrze dwunastego czerwca.
      Termin mija 31.12.2025. => Termin mija trzydziestego pierwszego grudnia dwa tysiące dwudziestego piątego roku.
      Oferta ważna do 15 sierpnia 2025 r. => Oferta ważna do piętnastego sierpnia dwa tysiące dwudziestego piątego roku.
      Przełożono na 7 lipca. => Przełożono na siódmy lipca.
      Zapłać przed 10 marca. => Zapłać przed dziesiątym marca.
      Wracam po 20 stycznia. => Wracam po dwudziestym stycznia.
      Urlop trwa od 1 do 14 lutego. => Urlop trwa od pierwszego do czternastego lutego.
      Targi odbędą się 5-7 września. => Targi odbędą się od piątego do siódmego września.
      Promocja trwa do 31.12. => Promocja trwa do trzydziestego pierwszego grudnia.
      Wyjechał w maju 2019 roku. => Wyjechał w maju dwa tysiące dziewiętnastego roku.
      Firma działa od 1998 r. => Firma działa od tysiąc dziewięćset dziewięćdziesiątego ósmego roku.
      Plan na 2026 r. jest gotowy. => Plan na dwa tysiące dwudziesty szósty rok jest gotowy.
      W roku 2000 zmieniono prawo. => W roku dwutysięcznym zmieniono prawo.
      Urodziła się w 2001 roku. => Urodziła się w dwa tysiące pierwszym roku.
      Chrzest odbył się w 966 r. => Chrzest odbył się w dziewięćset sześćdziesiątym szóstym roku.
      W latach 80. było inaczej. => W latach osiemdziesiątych było inaczej.
      Muzyka z lat 90. XX wieku. => Muzyka z lat dziewięćdziesiątych dwudziestego wieku.
      Studiował w latach 2010-2015. => Studiował w latach dwa tysiące dziesięć-dwa tysiące piętnaście.
      Między 1939 a 1945 rokiem. => Między tysiąc dziewięćset trzydziestym dziewiątym a tysiąc dziewięćset czterdziestym piątym rokiem.
      Wojna wybuchła 1 IX 1939 r. => Wojna wybuchła pierwszego września tysiąc dziewięćset trzydziestego dziewiątego roku.
      W 1410 r. Jagiełło wygrał bitwę. => W tysiąc czterysta dziesiątym roku Jagiełło wygrał bitwę.
      W latach 70., jak mówią, było lepiej. => W latach siedemdziesiątych, jak mówią, było lepiej.
    `),
  );
});

describe("times", () => {
  reads(
    "text",
    "pl-PL",
    rows(`
      Budzik ustawiony na 6:30. => Budzik ustawiony na szóstą trzydzieści.
      Jest 7:05. => Jest siódma zero pięć.
      Pociąg odjeżdża o 21:42. => Pociąg odjeżdża o dwudziestej pierwszej czterdzieści dwie.
      Sklep jest czynny od 8:00 do 20:00. => Sklep jest czynny od ósmej do dwudziestej.
      Biuro pracuje 9:00-17:00. => Biuro pracuje od dziewiątej do siedemnastej.
      Czynne w godz. 10-18. => Czynne w godzinach od dziesiątej do osiemnastej.
      Przyjdź przed 12:00. => Przyjdź przed dwunastą.
      Zadzwonię po 16:15. => Zadzwonię po szesnastej piętnaście.
      Kurier będzie między 10:00 a 12:00. => Kurier będzie między dziesiątą a dwunastą.
      Spotkajmy się o 9. => Spotkajmy się o dziewiątej.
      Obudź mnie o 7 rano. => Obudź mnie o siódmej rano.
      Otwarte od 9 do 17. => Otwarte od dziewiątej do siedemnastej.
      Początek o godzinie 19. => Początek o godzinie dziewiętnastej.
      Zbiórka: godz. 18.30. => Zbiórka: godzina osiemnasta trzydzieści.
      Przelew wyjdzie o 00:00. => Przelew wyjdzie o północy.
      Podróż trwa 2 godz. 15 min. => Podróż trwa dwie godziny piętnaście minut.
    `),
  );
});

describe("money and measures", () => {
  reads(
    "text",
    "pl-PL",
    rows(`
      Do zapłaty 1 zł. => Do zapłaty jeden złoty.
      Bilet kosztuje 22 zł. => Bilet kosztuje dwadzieścia dwa złote.
      Razem 149,99 zł. => Razem sto czterdzieści dziewięć złotych dziewięćdziesiąt dziewięć groszy.
      Rabat do 50 zł. => Rabat do pięćdziesięciu złotych.
      Cena spadła z 200 zł do 150 zł. => Cena spadła z dwustu złotych do stu pięćdziesięciu złotych.
      Kosztuje 2,50 €. => Kosztuje dwa euro pięćdziesiąt centów.
      Masz $21. => Masz dwadzieścia jeden dolarów.
      Dotacja wyniesie 2,5 mln zł. => Dotacja wyniesie dwa przecinek pięć miliona złotych.
      Nagroda to 5 tys. zł. => Nagroda to pięć tysięcy złotych.
      Budżet to 1,5 mld euro. => Budżet to półtora miliarda euro.
      Abonament: 40 zł/mies. => Abonament: czterdzieści złotych na miesiąc.
      Jabłka po 4 zł/kg. => Jabłka po cztery złote za kilogram.
      Saldo wynosi -35,20 zł. => Saldo wynosi minus trzydzieści pięć złotych dwadzieścia groszy.
      Jutro będzie -5°C. => Jutro będzie minus pięć stopni Celsjusza.
      Piecz w 180°C przez 1 godz. => Piecz w stu osiemdziesięciu stopniach Celsjusza przez jedną godzinę.
      Za 300 m skręć w prawo. => Za trzysta metrów skręć w prawo.
      Po 2 km zjedź z ronda. => Po dwóch kilometrach zjedź z ronda.
      Ograniczenie do 50 km/h. => Ograniczenie do pięćdziesięciu kilometrów na godzinę.
      Mieszkanie ma 62 m². => Mieszkanie ma sześćdziesiąt dwa metry kwadratowe.
      Wlej 1,5 l wody. => Wlej półtora litra wody.
      Zostało 1,5 godziny. => Zostało półtorej godziny.
      Kup 0,5 kg sera. => Kup pół kilograma sera.
      Paczka waży 2,75 kg. => Paczka waży dwa przecinek siedemdziesiąt pięć kilograma.
      Bateria ma 2%. => Bateria ma dwa procent.
      Inflacja spadła do 4,9 proc. => Inflacja spadła do czterech przecinek dziewięć procent.
      Dodaj 3/4 szklanki cukru. => Dodaj trzy czwarte szklanki cukru.
      Wsyp 1 1/2 łyżki mąki. => Wsyp półtorej łyżki mąki.
      Zamówiono 2 szt. => Zamówiono dwie sztuki.
      Trasa ma 5-10 km. => Trasa ma od pięciu do dziesięciu kilometrów.
    `),
  );
});

describe("compounds and short forms", () => {
  reads(
    "text",
    "pl-PL",
    rows(`
      Zatrzymano 31-letniego kierowcę. => Zatrzymano trzydziestojednoletniego kierowcę.
      Wynajmę 2-pokojowe mieszkanie. => Wynajmę dwupokojowe mieszkanie.
      To 100-lecie szkoły. => To stulecie szkoły.
      Przyszła z 2,5-letnim synem. => Przyszła z dwuipółletnim synem.
      Mieszkam przy ul. Długiej 5. => Mieszkam przy ulicy Długiej pięć.
      Adres: ul. Polna 12 m. 4, 00-950 Warszawa. => Adres: ulica Polna dwanaście mieszkanie cztery, zero zero, dziewięćset pięćdziesiąt Warszawa.
      Przyjmuje dr Nowak. => Przyjmuje doktor Nowak.
      Wizyta u dr. Kowalskiego. => Wizyta u doktora Kowalskiego.
      Rozmowa z prof. Anną Wiśniewską. => Rozmowa z profesor Anną Wiśniewską.
      Kościół św. Anny. => Kościół świętej Anny.
      Kup np. mleko, chleb itd. => Kup na przykład mleko, chleb i tak dalej.
      Było ok. 30 osób. => Było około trzydziestu osób.
      Autobus nr 175 odjeżdża. => Autobus numer sto siedemdziesiąt pięć odjeżdża.
      Odnotowano 5-proc. spadek. => Odnotowano pięcioprocentowy spadek.
      To XVII-wieczny dwór. => To siedemnastowieczny dwór.
      Działa tzw. ulga. => Działa tak zwana ulga.
      Biuro: ul. Polna 3/4. => Biuro: ulica Polna trzy łamane przez cztery.
      Czynne pon.-pt. => Czynne poniedziałek–piątek.
    `),
  );
});

describe("codes and others", () => {
  reads(
    "text",
    "pl-PL",
    rows(`
      Twój PIN to 4821. => Twój PIN to cztery osiem dwa jeden.
      Kod weryfikacyjny: 902114. => Kod weryfikacyjny: dziewięć zero dwa jeden jeden cztery.
      Numer zamówienia 58210473. => Numer zamówienia pięć osiem dwa jeden zero cztery siedem trzy.
      Karta kończąca się na 4417. => Karta kończąca się na cztery cztery jeden siedem.
      Zadzwoń pod 112. => Zadzwoń pod sto dwanaście.
      Nasz telefon: +48 22 555 01 20. => Nasz telefon: plus czterdzieści osiem, dwadzieścia dwa, pięćset pięćdziesiąt pięć, zero jeden, dwadzieścia.
      Tel. 501-200-005. => Telefon pięćset jeden, dwieście, zero zero pięć.
      Naciśnij 1, aby kontynuować. => Naciśnij jeden, aby kontynuować.
      Polska wygrała 3:1. => Polska wygrała trzy do jednego.
      Mecz zakończył się wynikiem 2-2. => Mecz zakończył się wynikiem dwa do dwóch.
      Ocena 4/5. => Ocena cztery na pięć.
      Ciśnienie 120/80. => Ciśnienie sto dwadzieścia na osiemdziesiąt.
      Zainstalowano wersję 2.14.1. => Zainstalowano wersję dwa kropka czternaście kropka jeden.
      7 * 8 = 56. => siedem razy osiem równa się pięćdziesiąt sześć.
      Napisz na biuro@firma.pl. => Napisz na biuro małpa firma kropka P L.
      Bilet kupisz w PKP. => Bilet kupisz w P K P.
    `),
  );
});

describe("near misses", () => {
  reads(
    "text",
    "pl-PL",
    rows(`
      Cena wzrosła o 9. => Cena wzrosła o dziewięć.
      Po godzinie 5 osób wyszło. => Po godzinie pięć osób wyszło.
      Jan Nowak, lat 40. => Jan Nowak, lat czterdzieści.
      Minęło 2000 lat. => Minęło dwa tysiące lat.
      Budżet wynosi 601 234 567 zł. => Budżet wynosi sześćset jeden milionów dwieście trzydzieści cztery tysiące pięćset sześćdziesiąt siedem złotych.
      Budynek ma 2 piętra. => Budynek ma dwa piętra.
      Było ich 3. W domu zgasło światło. => Było ich trzy. W domu zgasło światło.
    `),
  );
});

describe("traps", () => {
  reads(
    "text",
    "pl-PL",
    rows(`
      I tak nie przyjdzie.
      Witamina C jest w cytrynie.
      NATO i ZUS.
      Rozmiar XL jest za duży. => Rozmiar X L jest za duży.
      I w domu jest cicho.
      I dzień był piękny.
      Idę w las, a on do domu.
    `),
  );
});

describe("say-as", () => {
  reads("ssml", "pl-PL", [
    [sayAs("ordinal", "57"), "pięćdziesiąty siódmy"],
    [sayAs("ordinal", "25000"), "dwudziestopięciotysięczny"],
    [`na ${sayAs("ordinal", "3")} piętrze`, "na trzecim piętrze"],
    [sayAs("cardinal", "1001000"), "milion tysiąc"],
    [sayAs("date", "03.2024", 'format="my"'), "marzec dwa tysiące dwudziestego czwartego roku"],
    [sayAs("time", "2:30pm"), "druga trzydzieści po południu"],
    [sayAs("fraction", "5/8"), "pięć ósmych"],
    [sayAs("currency", "CZK2"), "dwie korony czeskie"],
    [sayAs("telephone", "601234567"), "sześćset jeden, dwieście trzydzieści cztery, pięćset sześćdziesiąt siedem"],
  ]);
});

describe("guesses", () => {
  it.each([
    ["Trwa remont 5 mostów.", "Trwa remont pięciu mostów."],
    ["Zostały 2 z nich.", "Zostały dwa z nich."],
  ])("warns of %s", (text, spoken) => {
    const answer = normalize({ text, lang: "pl" });
    expect(answer.text).toBe(spoken);
    expect(answer.warnings.map(({ code }) => code)).toEqual(["partial-language"]);
  });
});

describe("sentence ends", () => {
  splits(
    "pl-PL",
    `
      Mieszka przy ul. Długiej. | Przyjmuje go dr Nowak.
      Zmarł w 1990 r. | Syn przejął firmę.
      W 1410 r. Jagiełło wygrał bitwę.
      Kup mleko, chleb itd. | Potem wróć.
      Biuro jest na 3. piętrze. | Winda nie działa.
      To moda z lat 90. XX wieku.
      Było ich 3. | W domu zgasło światło.
    `,
  );
});
