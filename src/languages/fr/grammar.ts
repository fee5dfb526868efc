import { genderByEnding, inflections, isTwoOrMore } from "../romance/nouns.js";
import type { Grammar } from "../romance/vocabulary.js";
import { table, wordSet } from "../shared/tables.js";

const ARTICLES = inflections({
  masculine: "le un du au ce cet",
  feminine: "la une cette ma ta sa",
  either: "l mon ton son notre votre leur",
  plural: "les des aux ces mes tes ses nos vos leurs",
});

const OTHER_WORDS = `à de en dans par pour sur sous avec sans chez vers entre contre depuis pendant avant après dès jusque selon
  parmi hors et ou ni mais donc or car que qui quoi dont où si oui non ne pas plus moins très trop comme quand lorsque puis
  alors ainsi aussi encore déjà toujours jamais parfois environ ici là hier demain ensuite enfin seulement chaque tout tous
  toute toutes plusieurs je tu il elle on nous vous ils elles me te se lui eux y cela ça ceci merci bis ter est sont était
  étaient fut sera seront soit suis es êtes sommes a as ont avez avons avait aura peut peux pouvez doit devez veut va vont
  fait reste arrive part coûte indique signifie ouvre ferme commence passe égale inclus`;

/** Most nouns in -e are feminine; these endings are not. */
const MASCULINE_E =
  /(?:[aè]ge|sme|[èoô]me|aire|oire|ste|[bcgp]le|[tdbv]re|gramme|phone|scope|graphe|logue|ice|cule|ile|ède|ode|ecte|exte|ope)$/;
const CLOSERS = table({ entre: "et", du: "au" });

export const GRAMMAR: Grammar = {
  and: "et",
  of: (noun: string): string =>
    /^(?:[aeiouàâéèêîôœ]|h(?:eure|ect|abit|omme))/i.test(noun) ? `d'${noun}` : `de ${noun}`,
  fuse: (number: string, noun: string): string | undefined =>
    number.endsWith(" demi") ? `${number}-${noun}` : undefined,
  range: (from: string, to: string, before: string): string => `${from} ${CLOSERS.get(before) ?? "à"} ${to}`,
  isPlural: isTwoOrMore,
  looksPlural: (word: string): boolean => word.endsWith("s") || word.endsWith("x"),
  genderOf: genderByEnding({
    singulars: (word: string): string[] => [/[sx]$/.test(word) ? word.slice(0, -1) : word],
    feminineEnding: new RegExp(`(?:[tsxgn]ion|aison|[^ô]té|tié|e(?<!${MASCULINE_E.source}))$`),
    masculine: `homme groupe compte nombre membre monde signe terme type site rôle contrôle domaine verre livre titre modèle risque
      disque casque chèque masque cirque kiosque véhicule musée lycée trophée comité traité été pâté comté député invité
      bastion camion million billion trillion silence dimanche manche reproche siècle kilomètre mètre litre degré
      père frère prince comte maire ministre élève adulte malade bénéfice capitaine commerce espace stade grade geste
      poste texte thème crime régime volume costume légume rythme phénomène gène magazine patrimoine kilogramme génie
      incendie parapluie foie beurre tonnerre caractère critère ministère mystère cimetière repère hectare phare cigare murmure
      fleuve rêve vase dividende doute acte pacte axe luxe sexe principe participe symbole pétrole module meuble immeuble
      portefeuille intervalle mille mile pouce ampère joule octet rouble zaïre tenge leone smartphone
      centime euro mode remède timbre chiffre coffre cycle uniforme diplôme organe pilote guide juge refuge mélange échange
      mensonge linge singe golfe triomphe parachute satellite mérite rite vote antidote squelette bénévole auditoire`,
    feminine: `fois nuit main fin faim mort part dent forêt mer tour cour fleur couleur douleur valeur erreur heure chaleur hauteur
      largeur longueur profondeur odeur peur sœur soeur saveur humeur voix noix croix paix toux loi foi eau peau clé clef photo
      vidéo moto radio auto météo pizza caméra villa info promo appli façon leçon chanson boisson rançon souris brebis page
      image plage cage nage crème affaire paire aire histoire victoire mémoire armoire baignoire poire liste piste veste table
      règle boucle cible lettre fenêtre montre rencontre chambre ombre œuvre chèvre lèvre fièvre poudre police notice épice
      actrice directrice utilisatrice molécule particule étoile toile pile file tuile huile île période méthode enveloppe collecte`,
  }),
  functionWords: new Set([...ARTICLES.keys(), ...wordSet(OTHER_WORDS)]),
  articles: ARTICLES,
  genderless: wordSet("mille autre autres jeune jeunes simple simples même mêmes double large rapide véritable unique"),
  feminineAfter: / d['’]entre elles/y,
  labels:
    wordSet(`numéro ligne page chapitre article alinéa salle porte étage niveau étape phase type option touche chaîne
    canal route rue zone secteur groupe classe catégorie tableau figure chambre table rang place siège quai voie voiture
    terminal guichet caisse module leçon unité saison épisode version formule jour an année semaine édition position loi
    décret ligue france tapez composez`),
  portions: wordSet("tasse cuillère verre litre kilo livre heure pouce mètre comprimé"),
};
