import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";

describe("the words around a number tell its form and what it is", () => {
  reads(
    "text",
    "it-IT",
    rows(`
      Aggiungi 1 parte di acqua. => Aggiungi una parte di acqua.
      Il treno 1 parte. => Il treno uno parte.
      Serve 1 cornice e 1 brindisi. => Serve una cornice e un brindisi.
      Ho 1 informazione e 1 voce. => Ho un'informazione e una voce.
      Serve 1 ulteriore prova. => Serve un'ulteriore prova.
      Solo 1 funziona. => Solo uno funziona.
      Pubblicato 5m fa. => Pubblicato cinque minuti fa.
      La durata del video è 3:20. => La durata del video è tre minuti e venti secondi.
      Dura dalle 14:00 alle 16:00. => Dura dalle quattordici alle sedici.
      Corre a 5:30/km. => Corre a cinque minuti e trenta secondi al chilometro.
      Giovanni 3,16 dice questo. => Giovanni tre, sedici dice questo.
      Leggi Mt 5,3. => Leggi Matteo cinque, tre.
      Dai a Marco 3,5 euro. => Dai a Marco tre virgola cinque euro.
      Ci vediamo in p.za Garibaldi, in v.lo Stretto o in c.da Fiori. => Ci vediamo in piazza Garibaldi, in vicolo Stretto o in contrada Fiori.
      Visita esempio.za oggi. => Visita esempio punto Z A oggi.
      La dott.ˢˢᵃ Rossi. => La dottoressa Rossi.
      Le ultime quattro cifre sono 4821. => Le ultime quattro cifre sono quattro otto due uno.
    `),
  );
});
