// Words near a number that tell what it is.

import type { Locale } from "../../locale/locale.js";
import { TELEPHONE_SHAPES } from "../../recognize/rules/contacts.js";
import { leadIn } from "../romance/neighbours.js";
import type { Cues } from "../romance/vocabulary.js";
import { wordSet } from "../shared/tables.js";

const FREE_NUMBER = /0 8\d\d(?: \d{2,3}){2,3}/y;
const CANADIAN_POSTAL_CODE = /[A-Z]\d[A-Z] ?\d[A-Z]\d/y;
const LINKS = "est|était|sera|sont";

const COMMON: Omit<Cues, "telephoneShapes"> = {
  date: wordSet("le du au date expire échéance expiration lundi mardi mercredi jeudi vendredi samedi dimanche"),
  year: wordSet("en an année années depuis dès vers entre été hiver automne printemps"),
  time: wordSet("à de vers dès avant après entre"),
  span: wordSet("de entre"),
  duration: wordSet("dure duré durera durée pendant temps en dans reste attente retard record"),
  score: wordSet(
    "gagné gagne perdu perd battu bat emporté emporte imposé incliné mène nul défaite victoire score résultat",
  ),
  rating: wordSet(
    "note volume niveau douleur noté notée score évaluation moyenne étoiles points page étape question obtenu",
  ),
  ratio: wordSet("échelle proportion rapport ratio format"),
  degrees: wordSet(
    "température températures maximale maximales minimale minimales fait fera fièvre angle angles tournez pivoter four latitude longitude ressenti thermomètre thermostat chaleur celsius nord sud inclinaison",
  ),
  version: wordSet("version paragraphe section chapitre article point"),
  scripture: wordSet(
    "genèse exode lévitique deutéronome psaume psaumes proverbes isaïe jérémie matthieu marc luc jean actes romains corinthiens galates éphésiens hébreux apocalypse",
  ),
  each: wordSet("par au le du chaque un l"),
  centuries: wordSet("siècle siècles s millénaire"),
  divisions: wordSet(
    "chapitre chapitres chap tome tomes volume vol livre partie titre acte scène annexe article section phase type niveau stade classe catégorie groupe chant an",
  ),
  kings:
    wordSet(`louis charles henri françois philippe jean paul pie benoît léon grégoire clément innocent urbain alexandre sixte jules
    boniface nicolas georges george édouard richard guillaume jacques frédéric othon léopold joseph napoléon albert baudouin
    alphonse ferdinand pierre ivan constantin ramsès darius ptolémée mohammed hassan rainier clovis robert`),
  queens: wordSet("élisabeth elisabeth elizabeth isabelle jeanne marie catherine anne marguerite victoria cléopâtre"),
  lastOrdinal: { century: 3999, division: 0, monarch: 1, other: 0 },
  telephone: leadIn({
    named: "téléphone|portable|mobile|cellulaire|fax|whatsapp",
    adjacent: String.raw`t[ée]l\.?|(?:appel|rappel|compos|contact|joi[gn])\p{L}{1,7}(?:[- ]\p{L}{1,12})? (?:le|au)`,
    links: `${LINKS}|le|au`,
  }),
  code: leadIn({
    named: `code(?! postal)|pin|nip|mot de passe|identifiant|référence|cvv|iban|siret|numéro de (?:compte|commande|vol|réservation|suivi|colis|série|client|police|carte|confirmation|facture|dossier|contrat)`,
    adjacent: String.raw`commande|vol|réservation|facture|dossier|colis|contrat|réf\.|(?:carte|compte|numéro)(?: \p{L}{1,10}){0,3} (?:termin|finiss)\p{L}{1,4} par`,
    links: `${LINKS}|le`,
  }),
};

export function frenchCues({ region }: Locale): Cues {
  return region === "CA"
    ? { ...COMMON, telephoneShapes: [TELEPHONE_SHAPES.northAmerican], codeShape: CANADIAN_POSTAL_CODE }
    : { ...COMMON, telephoneShapes: [TELEPHONE_SHAPES.trunkPrefixed, FREE_NUMBER] };
}
