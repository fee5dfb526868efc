import { table, wordSet } from "../../shared/tables.js";

/** `either`: the dative of place and time, or the accusative of direction. */
export type Governed = "accusative" | "dative" | "genitive" | "either";

export const PREPOSITIONS: ReadonlyMap<string, Governed> = table<Governed>({
  "für|um|durch|gegen|ohne|bis|pro|je|per": "accusative",
  "mit|nach|bei|seit|von|zu|aus|ab|außer|ausser|gegenüber|binnen|laut|gemäß|gemäss|samt|dank": "dative",
  "in|an|vor|unter|neben|hinter|zwischen": "dative",
  "auf|über": "either",
  "während|wegen|innerhalb|außerhalb|ausserhalb|trotz|statt|anstatt|aufgrund|anlässlich": "genitive",
});

/** A preposition and its article in one word, to that article. */
export const CONTRACTIONS: ReadonlyMap<string, string> = table({
  "am|im|vom|zum|beim": "dem",
  zur: "einer",
  "ins|ans|aufs|fürs|ums|durchs": "das",
});

/** These stand between a preposition and its number without changing the case. */
export const HEDGES: ReadonlySet<string> = wordSet(`
  ca circa zirka etwa rund knapp gut fast nur genau mindestens höchstens maximal minimal max min ungefähr weniger mehr
  als noch jeweils insgesamt lediglich exakt bereits schon etwas spätestens frühestens voraussichtlich minus plus
`);

/** Verbs whose number is an object: "Sie haben einen Anruf", "es dauert einen Tag". */
export const TAKES_OBJECT: ReadonlySet<string> = wordSet(`
  habe hast hat haben habt hatte hatten gibt gab kostet kosten kostete dauert dauern dauerte nehmen nimm nimmt erhalten
  erhält erhältst bekommen bekommst bekommt brauche brauchen braucht benötigen benötigt zahlen zahlst zahlt bezahlen
  sparen sparst spart kaufe kaufen kauft bestelle bestellen buchen buche wählen wähle enthält enthalten warten warte
  geben gib fügen füge möchte möchten wiegt misst beträgt finde fand erzielte gewann verlor stelle sende senden
`);

/** With a capital, these can only start a sentence. */
export const SENTENCE_STARTERS: ReadonlySet<string> = wordSet(`
  Der Die Das Den Dem Des Ein Eine Einen Einem Einer Er Sie Es Wir Ihr Ihre Ihren Ihrem Ich Du Man Dein Deine Mein Meine
  Sein Seine Unser Unsere Dieser Diese Dieses Dies Alle Alles Kein Keine Bitte Danke Vielen Dann Danach Dort Hier Da
  Daher Deshalb Dabei Damit Dazu Dafür Davor Heute Gestern Jetzt Nun Noch Auch Aber Und Oder Doch Denn Wenn Falls Weil
  Als Wie Was Wer Wo Wann Warum Welche So Im In Am An Auf Aus Bei Bis Für Mit Nach Seit Um Von Vom Vor Zu Zum Zur Ab
  Ist Sind War Hat Haben Möchten Wollen Können Soll Sollen Leider Außerdem Zudem Anschließend Weitere Mehr Nicht Nur
`);

export const WEEKDAYS: ReadonlyMap<string, string> = table({
  Mo: "Montag",
  Di: "Dienstag",
  Mi: "Mittwoch",
  Do: "Donnerstag",
  Fr: "Freitag",
  Sa: "Samstag",
  So: "Sonntag",
});
