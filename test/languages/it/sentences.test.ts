import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";
import { splits } from "../romance/support.js";

describe("agreement", () => {
  reads(
    "text",
    "it-IT",
    rows(`
      Hai 1 messaggio. => Hai un messaggio.
      Minime di -6–-2 °C in montagna. => Minime di meno sei a meno due gradi Celsius in montagna.
      Hai 1 nuova notifica. => Hai una nuova notifica.
      Manca 1 ora. => Manca un'ora.
      Manca 1 anno. => Manca un anno.
      Un tavolo per 1 persona. => Un tavolo per una persona.
      C'è 1 studente in attesa. => C'è uno studente in attesa.
      Hai ordinato 1 zaino. => Hai ordinato uno zaino.
      Hai prenotato 1 notte. => Hai prenotato una notte.
      Hai 1 prenotazione. => Hai una prenotazione.
      Hai 1 email. => Hai un'email.
      Abbiamo 1 problema. => Abbiamo un problema.
      Resta 1 mese. => Resta un mese.
      Ha 21 anni. => Ha ventun anni.
      Ci sono 21 persone. => Ci sono ventuno persone.
      Ci sono 23 posti. => Ci sono ventitré posti.
      Ci sono 23.000 iscritti. => Ci sono ventitremila iscritti.
      Ci sono 1003 iscritti. => Ci sono milletré iscritti.
      Sono 180 pagine. => Sono centottanta pagine.
      Sono 2.300.000 abitanti. => Sono due milioni trecentomila abitanti.
      Premi 1 per continuare. => Premi uno per continuare.
      Il binario 1 resta chiuso. => Il binario uno resta chiuso.
      Lo fa 1 su 3. => Lo fa uno su tre.
    `),
  );
});

describe("banking", () => {
  reads(
    "text",
    "it-IT",
    rows(`
      Il saldo è di 1.234,56 €. => Il saldo è di milleduecentotrentaquattro euro e cinquantasei centesimi.
      Costa € 1,50. => Costa un euro e cinquanta centesimi.
      La commissione è 0,01 €. => La commissione è un centesimo.
      Il premio è di 1.000.000 €. => Il premio è di un milione di euro.
      Vale 3 mln €. => Vale tre milioni di euro.
      Vale 2,5 mld di euro. => Vale due virgola cinque miliardi di euro.
      Hai inviato 1 £. => Hai inviato una sterlina.
      Hai ricevuto 20 USD. => Hai ricevuto venti dollari statunitensi.
      Costa 9,99 €/mese. => Costa nove euro e novantanove centesimi al mese.
      Costa 5 €/kg. => Costa cinque euro al chilogrammo.
      Paga 12 €/ora. => Paga dodici euro all'ora.
      Il tasso è del 3,25%. => Il tasso è del tre virgola venticinque per cento.
      Lo sconto è dell'8%. => Lo sconto è dell'otto per cento.
      Il tuo codice è 482913. => Il tuo codice è quattro otto due nove uno tre.
      Usa la carta che termina con 4821. => Usa la carta che termina con quattro otto due uno.
      Il conto è a -20 €. => Il conto è a meno venti euro.
      Serve la P.IVA. => Serve la partita IVA.
    `),
  );
});

describe("delivery and travel", () => {
  reads(
    "text",
    "it-IT",
    rows(`
      L'ordine 45821 è partito. => L'ordine quattro cinque otto due uno è partito.
      Servono 3-5 giorni. => Servono da tre a cinque giorni.
      Arriva in 2-3 ore. => Arriva in due-tre ore.
      Arriva il 01/03/2025. => Arriva il primo marzo duemilaventicinque.
      Arriva l'8 marzo. => Arriva l'otto marzo.
      Arriva l'1 aprile. => Arriva l'uno aprile.
      Chiudiamo il 1° maggio. => Chiudiamo il primo maggio.
      Scade il 25/12. => Scade il venticinque dicembre.
      Torna il 5 set 2024. => Torna il cinque settembre duemilaventiquattro.
      Il volo AZ610 parte alle 14:35. => Il volo A Z sei uno zero parte alle quattordici e trentacinque.
      Il treno parte alle 14.30. => Il treno parte alle quattordici e trenta.
      Si apre alle ore 18,45. => Si apre alle ore diciotto e quarantacinque.
      Siamo aperti dalle 9:00 alle 12:30. => Siamo aperti dalle nove alle dodici e mezza.
      Arriva all'1:15. => Arriva all'una e un quarto.
      Sono le 8:03. => Sono le otto e tre minuti.
      Siamo aperti lun-ven. => Siamo aperti lunedì a venerdì.
      Il viaggio dura 1h30. => Il viaggio dura un'ora e trenta minuti.
      Mancano 2 h 1 min. => Mancano due ore e un minuto.
      Si trova in P.zza Duomo, n. 5. => Si trova in piazza Duomo, numero cinque.
      Abita in V.le Monza 1. => Abita in viale Monza uno.
      Il CAP è 20121. => Il CAP è due zero uno due uno.
      Sali al 3° piano. => Sali al terzo piano.
      Prendi la 2ª uscita. => Prendi la seconda uscita.
      È la 3° volta. => È la terza volta.
      Sei al 23° posto. => Sei al ventitreesimo posto.
      Chiusi 1° e 2° piano. => Chiusi primo e secondo piano.
      È il 110° anniversario. => È il centodecimo anniversario.
      Svolta tra 200 m. => Svolta tra duecento metri.
      Manca 1 km. => Manca un chilometro.
      Il limite è 90 km/h. => Il limite è novanta chilometri all'ora.
      La casa è di 80 mq. => La casa è di ottanta metri quadrati.
    `),
  );
});

describe("health and weather", () => {
  reads(
    "text",
    "it-IT",
    rows(`
      Prenda 500 mg ogni 8 h. => Prenda cinquecento milligrammi ogni otto ore.
      Prenda 1/2 compressa. => Prenda mezza compressa.
      Attenda ½ h. => Attenda mezz'ora.
      Attenda 3/4 h. => Attenda tre quarti d'ora.
      Servono 2 1/2 kg. => Servono due chilogrammi e mezzo.
      Ne restano 2/3. => Ne restano due terzi.
      La pressione è 120/80. => La pressione è centoventi su ottanta.
      Massima di 30°. => Massima di trenta gradi.
      Minima di -1 °C. => Minima di meno un grado Celsius.
      Pesa 3.5 kg. => Pesa tre virgola cinque chilogrammi.
    `),
  );
});

describe("support", () => {
  reads(
    "text",
    "it-IT",
    rows(`
      Chiama lo 06 1234 5678. => Chiama lo zero sei, uno due tre quattro, cinque sei sette otto.
      Chiama il 333 123 4567. => Chiama il tre tre tre, uno due tre, quattro cinque sei sette.
      Chiama l'800 123 456. => Chiama l'ottocento, uno due tre, quattro cinque sei.
      Scrivi a info@esempio.it. => Scrivi a info chiocciola esempio punto I T.
      Visita esempio.it. => Visita esempio punto I T.
      Installa la versione 2.1.3. => Installa la versione due punto uno punto tre.
      Il Dott. Rossi e la sig.ra Bianchi ti aspettano. => Il dottor Rossi e la signora Bianchi ti aspettano.
      Vedi pag. 3, art. 5. => Vedi pagina tre, articolo cinque.
      Ha preso il voto 28/30. => Ha preso il voto ventotto su trenta.
      La squadra ha vinto 2-1. => La squadra ha vinto due a uno.
      Sai che 6 x 7 = 42. => Sai che sei per sette uguale quarantadue.
      Parla di Luigi XIV ed Elisabetta II. => Parla di Luigi quattordicesimo ed Elisabetta seconda.
      Risale al XIX secolo. => Risale al diciannovesimo secolo.
      È musica degli anni '80. => È musica degli anni ottanta.
      Ha vinto in 3 set. => Ha vinto in tre set.
      Il 5 ha vinto. => Il cinque ha vinto.
      Lo dice l'UE. => Lo dice l'U E.
      È in ritardo di 15'. => È in ritardo di quindici minuti.
      Parte h 14:30. => Parte ore quattordici e trenta.
      Lo dice l'avv. Neri. => Lo dice l'avvocato Neri.
      Ai sensi dell'art. 5. => Ai sensi dell'articolo cinque.
      Aperto ore 12.00-14.00. => Aperto ore dodici a quattordici.
    `),
  );
});

describe("traps", () => {
  reads(
    "text",
    "it-IT",
    rows(`
      I ragazzi vi aspettano.
      Mi dica di sì.
      ATTENZIONE: NON APRIRE LA PORTA.
      Lo dice l'ONU.
      Servono ago e filo.
      Ci vediamo a maggio.
      Fa i raggi X.
    `),
  );
});

describe("sentence ends", () => {
  splits(
    "it-IT",
    `
      Il dott. Rossi lavora in p.zza Duomo. | Riceve oggi.
      Porta pane, latte, ecc. | Poi torna.
      Vedi pag. 3. | Grazie.
      È del 44 a.C. | Roma cambiò.
    `,
  );
});
