// Words near a number that tell what it is.
import { TELEPHONE_SHAPES } from "../../recognize/rules/contacts.js";
import { leadIn } from "../romance/neighbours.js";
import type { Cues } from "../romance/vocabulary.js";
import { wordSet } from "../shared/tables.js";

const MOBILE_OR_FREE =
  /3[2-9]\d[-. /](?:\d{6,7}|\d{3}[-. ]\d{4}|\d{3} \d\d \d\d|\d\d \d\d \d{3})|80[03][-. ](?:\d{6}|(?!000)\d{3}[- ]\d{3}|\d\d[. ]\d\d[. ]\d\d)/y;
const LINKS = "è|era|sarà|sono";
const EVERY_NUMERAL = 3999;

export const CUES: Cues = {
  date: wordSet(
    "il l del dell dal dall al all giorno data scade scadenza lunedì martedì mercoledì giovedì venerdì sabato domenica",
  ),
  year: wordSet("nel del dal al il anno anni estate inverno autunno primavera"),
  time: wordSet("alle dalle le delle ore all dall"),
  span: wordSet("dal da tra fra"),
  duration: wordSet("dura durato durata durerà tempo impiega in mancano restano attesa ritardo record"),
  score: wordSet(
    "vinto vince vinse perso perde perse battuto batte pareggiato pareggio sconfitto sconfitta vittoria punteggio risultato finita",
  ),
  rating: wordSet(
    "voto volume livello dolore punteggio valutazione valutato stelle punti pagina passo passaggio domanda rata",
  ),
  ratio: wordSet("scala proporzione rapporto formato"),
  degrees: wordSet(
    "temperatura temperature massima massime minima minime febbre angolo angoli ruota ruotare forno latitudine longitudine termometro termostato caldo freddo centigradi celsius nord sud inclinazione",
  ),
  version: wordSet("versione paragrafo sezione capitolo articolo punto"),
  scripture: wordSet(
    "genesi esodo levitico deuteronomio salmo salmi proverbi isaia geremia matteo marco luca giovanni atti romani corinzi galati efesini ebrei apocalisse",
  ),
  each: wordSet("al per ogni il del un"),
  centuries: wordSet("secolo secoli sec millennio"),
  divisions: wordSet(
    "capitolo capitoli cap tomo volume vol libro parte titolo capo atto scena allegato appendice articolo sezione classe canto municipio",
  ),
  kings:
    wordSet(`emanuele umberto carlo federico enrico luigi filippo ferdinando francesco giovanni paolo pio benedetto leone gregorio
    clemente innocenzo urbano alessandro sisto giulio bonifacio adriano niccolò nicola celestino onorio giorgio edoardo riccardo
    guglielmo giacomo ottone leopoldo giuseppe napoleone alberto amedeo alfonso pietro cosimo ruggero costantino ramses dario tolomeo`),
  queens: wordSet("elisabetta isabella giovanna maria caterina anna margherita vittoria cleopatra cristina"),
  lastOrdinal: { century: EVERY_NUMERAL, division: EVERY_NUMERAL, monarch: EVERY_NUMERAL, other: 0 },
  telephone: leadIn({
    named: "telefono|cellulare|fax|whatsapp|numero verde|recapito",
    adjacent: String.raw`(?:tel|cell)\.?|(?:chiam|contatt|telefon|compon)\p{L}{1,7}(?: \p{L}{1,12})? (?:il|lo|al|allo)`,
    links: `${LINKS}|il|lo`,
  }),
  code: leadIn({
    named: `codice|pin|password|otp|riferimento|cvv|cap|iban|partita iva|numero d(?:i |el |ell['’]|ella |['’])(?:conto|ordine|volo|prenotazione|spedizione|serie|cliente|polizza|carta|conferma|fattura|pratica)`,
    adjacent: String.raw`ordine|volo|prenotazione|fattura|polizza|pratica|spedizione|targa|rif\.|(?:carta|conto|numero)(?: \p{L}{1,10}){0,3} (?:termin|finisc)\p{L}{1,4} (?:con|in|per)`,
    links: LINKS,
  }),
  telephoneShapes: [TELEPHONE_SHAPES.trunkPrefixed, MOBILE_OR_FREE],
};
