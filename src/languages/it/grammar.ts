import { genderByEnding, inflections, isNotOne } from "../romance/nouns.js";
import type { Grammar } from "../romance/vocabulary.js";
import { table, wordSet } from "../shared/tables.js";

const ARTICLES = inflections({
  masculine: "il lo un uno del dello al allo dal dallo nel nello sul sullo questo quel mio tuo suo nostro vostro",
  feminine: "la una della alla dalla nella sulla questa quella mia tua sua nostra vostra",
  masculinePlural: "i gli dei degli ai agli dai dagli nei negli sui sugli questi",
  femininePlural: "le delle alle dalle nelle sulle queste",
  either: "l dell all dall nell sull",
});

const OTHER_WORDS = `di a ad da in con su per tra fra sopra sotto senza verso contro dopo prima durante entro fino oltre presso
  e ed o od oppure né ma però che se sì no non come quando dove mentre perché poi quindi così già più meno molto anche
  ancora circa adesso oggi ieri domani qui qua lì là sempre mai solo quasi ogni tutto tutta tutti tutte mi ti si ci vi ne
  li io tu lui lei noi voi loro chi cui quale grazie subito insieme invece inoltre appena tramite è sono era erano fu furono
  sarà saranno sia sta stanno ha hanno hai ho abbiamo avete aveva ebbe può possono puoi deve devi vuole vuoi va vanno fa
  viene vale scade resta manca arriva parte costa indica significa apre chiude inizia esce risulta gratuitamente`;

/** What ends the range that each word opens. */
const CLOSERS = table({ "tra|fra": "e", da: "a", dal: "al", dalle: "alle", dai: "ai", dalla: "alla" });
const FUNCTION_WORDS: ReadonlySet<string> = new Set([...ARTICLES.keys(), ...wordSet(OTHER_WORDS)]);

function speakRange(from: string, to: string, before: string): string {
  const closer = CLOSERS.get(before);
  if (closer) return `${from} ${closer} ${to}`;
  // After another preposition or an article there is no room for "da": "in tre-cinque giorni".
  const isGoverned = ARTICLES.has(before) || /^(?:di|a|in|con|su|per|ogni|entro|dopo|circa|oltre)$/.test(before);
  return isGoverned ? `${from}-${to}` : `da ${from} a ${to}`;
}

export const GRAMMAR: Grammar = {
  and: "e",
  of: (noun: string): string => (noun === "ora" ? "d'ora" : `di ${noun}`),
  fuse(number: string, noun: string): string | undefined {
    const elides =
      (number === "una" && /^(?!i[aeou])[aeiouàèéìòù]/i.test(noun)) || (number === "mezza" && noun === "ora");
    return elides ? `${number.slice(0, -1)}'${noun}` : undefined;
  },
  range: speakRange,
  isPlural: isNotOne,
  looksPlural: (word: string): boolean =>
    (/(?:[ie]|tà)$/.test(word) && !/(?:mente|[aei]re)$/.test(word)) || /^(?:euro|mila|uova|paia|miglia)$/.test(word),
  genderOf: genderByEnding({
    singulars: (word: string): string[] => [word],
    feminineEnding: /(?:(?<!gramm|ist)a|tà|tù|[zsgn]ione|trice|udine|igine|aggine|ie|esi|isi|osi)$/,
    masculine: `problema tema sistema clima poema schema dilemma diploma aroma dramma trauma fantasma panorama enigma teorema
      cinema pianeta poeta pilota atleta collega papa pigiama promemoria sosia vaglia giga mega tesla mila mesi paesi
      miglia uova paia`,
    feminine: `mano foto moto auto radio bici mail email chat app notte classe parte gente fonte frase fase base chiave nave torre
      carne morte sorte mente neve sede rete voce luce pace croce legge madre moglie arte pelle corrente immagine indagine
      canzone lezione opinione filiale capitale variabile stagione nube chiamate persone ore volte settimane tazze porzioni
      lista pista rivista intervista vista conquista edizioni`,
  }),
  functionWords: FUNCTION_WORDS,
  articles: ARTICLES,
  genderless: wordSet("grande breve semplice importante ulteriore possibile eventuale"),
  feminineAfter: / (?:delle|di queste|di notte)(?!\p{L})/uy,
  labels:
    wordSet(`numero n linea pagina capitolo articolo art comma sala aula porta piano livello passo fase tipo opzione tasto
    canale zona settore gruppo classe categoria tabella figura camera stanza tavolo fila posto binario carrozza gate terminal
    sportello cassa modulo lezione unità stagione episodio versione formula giorno anno settimana edizione posizione legge
    decreto interno scala rai prema premi premere digiti digita digitare`),
  portions: wordSet("tazza cucchiaio cucchiaino bicchiere litro chilo ora miglio pollice metro compressa"),
};
