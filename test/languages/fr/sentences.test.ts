import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";
import { splits } from "../romance/support.js";

describe("agreement and spelling", () => {
  reads(
    "text",
    "fr-FR",
    rows(`
      Vous avez 1 message. => Vous avez un message.
      Vous avez 1 nouvelle alerte. => Vous avez une nouvelle alerte.
      Une table pour 1 personne. => Une table pour une personne.
      Il reste 21 jours. => Il reste vingt et un jours.
      Il reste 21 places. => Il reste vingt et une places.
      Vous avez réservé 31 nuits. => Vous avez réservé trente et une nuits.
      Essayez encore 1 fois. => Essayez encore une fois.
      Nous avons 1 problème. => Nous avons un problème.
      Il reste 1 autre chambre. => Il reste une autre chambre.
      Il a 1 étoile. => Il a une étoile.
      Lisez 81 pages. => Lisez quatre-vingt-une pages.
      Il a 71 ans. => Il a soixante et onze ans.
      Il y a 80 places. => Il y a quatre-vingts places.
      Il y a 80 000 places. => Il y a quatre-vingt mille places.
      Il y a 200 millions de vues. => Il y a deux cents millions de vues.
      Voyez la page 80. => Voyez la page quatre-vingt.
      Il est né en 1980. => Il est né en mille neuf cent quatre-vingt.
      Tapez 1 pour continuer. => Tapez un pour continuer.
      La ligne 1 circule. => La ligne un circule.
      Comptez 1 ou 2 semaines. => Comptez une ou deux semaines.
    `),
  );
});

describe("banking", () => {
  reads(
    "text",
    "fr-FR",
    rows(`
      Votre solde est de 1 234,56 €. => Votre solde est de mille deux cent trente-quatre euros et cinquante-six centimes.
      Cela coûte 12€50. => Cela coûte douze euros et cinquante centimes.
      Les frais sont de 0 €. => Les frais sont de zéro euro.
      Il manque 0,01 €. => Il manque un centime.
      Le lot est de 80 000 000 €. => Le lot est de quatre-vingts millions d'euros.
      Il a levé 2,5 M€. => Il a levé deux virgule cinq millions d'euros.
      Il a levé 1,5 Md€. => Il a levé un virgule cinq milliard d'euros.
      Il gagne 45 k€. => Il gagne quarante-cinq mille euros.
      Vous envoyez 21 £. => Vous envoyez vingt et une livres.
      Vous recevez 20 USD. => Vous recevez vingt dollars américains.
      C'est 9,99 €/mois. => C'est neuf euros et quatre-vingt-dix-neuf centimes par mois.
      Le taux est de 3,25 %. => Le taux est de trois virgule vingt-cinq pour cent.
      Profitez de -10 %. => Profitez de moins dix pour cent.
      Votre code est le 4821. => Votre code est le quatre huit deux un.
      Utilisez la carte se terminant par 4821. => Utilisez la carte se terminant par quatre huit deux un.
      C'est 5 € TTC. => C'est cinq euros T T C.
    `),
  );
});

describe("delivery and travel", () => {
  reads(
    "text",
    "fr-FR",
    rows(`
      Votre commande n° 45821 est prête. => Votre commande numéro quatre cinq huit deux un est prête.
      Comptez 3-5 jours. => Comptez trois à cinq jours.
      Il arrive le 01/03/2025. => Il arrive le premier mars deux mille vingt-cinq.
      Il arrive le 14/07. => Il arrive le quatorze juillet.
      Il arrive le 17.06. => Il arrive le dix-sept juin.
      Nous fermons le 1er mai. => Nous fermons le premier mai.
      Il part le lun. 5 janv. 2026. => Il part le lundi cinq janvier deux mille vingt-six.
      Venez les 3/4/5 avril. => Venez les trois, quatre, cinq avril.
      Le vol AF1234 part à 14h30. => Le vol A F un deux trois quatre part à quatorze heures trente.
      Il arrive à 21 h 21. => Il arrive à vingt et une heures vingt et une.
      Il arrive à 1h. => Il arrive à une heure.
      Il arrive à 0h30. => Il arrive à minuit trente.
      Il arrive à 18:00. => Il arrive à dix-huit heures.
      Ouvert 9h-12h. => Ouvert neuf heures à douze heures.
      Ouvert 24h/24 et 7j/7. => Ouvert vingt-quatre heures sur vingt-quatre et sept jours sur sept.
      Le trajet dure 2h30. => Le trajet dure deux heures et trente minutes.
      Il reste 1 h 21 mn. => Il reste une heure et vingt et une minutes.
      Allez au 12 bis av. Foch. => Allez au douze bis avenue Foch.
      Allez au 3 bd St-Michel. => Allez au trois boulevard Saint-Michel.
      C'est à 75008 Paris. => C'est à soixante-quinze mille huit Paris.
      Montez au 3ème étage. => Montez au troisième étage.
      Prenez la 1re sortie. => Prenez la première sortie.
      Voyagez en 2de classe. => Voyagez en seconde classe.
      C'est le 21e essai. => C'est le vingt et unième essai.
      Vous êtes le 1 000e client. => Vous êtes le millième client.
      C'est son 80e anniversaire. => C'est son quatre-vingtième anniversaire.
      Tournez dans 200 m. => Tournez dans deux cents mètres.
      Il reste 1,5 km. => Il reste un virgule cinq kilomètre.
      Roulez à 130 km/h. => Roulez à cent trente kilomètres par heure.
      Elle consomme 6 l/100 km. => Elle consomme six litres aux cent kilomètres.
    `),
  );
});

describe("health and weather", () => {
  reads(
    "text",
    "fr-FR",
    rows(`
      Prenez 500 mg toutes les 8 h. => Prenez cinq cents milligrammes toutes les huit heures.
      Prenez 1/2 comprimé. => Prenez un demi-comprimé.
      Attendez 1/2 heure. => Attendez une demi-heure.
      Attendez 3/4 h. => Attendez trois quarts d'heure.
      Attendez 2 1/2 h. => Attendez deux heures et demie.
      Il en reste 2/3. => Il en reste deux tiers.
      Il fait -3 °C. => Il fait moins trois degrés Celsius.
      Il fera 25° demain. => Il fera vingt-cinq degrés demain.
      Il tombera 10-20 mm. => Il tombera dix à vingt millimètres.
      Il pèse 3.5 kg. => Il pèse trois virgule cinq kilogrammes.
    `),
  );
});

describe("support", () => {
  reads(
    "text",
    "fr-FR",
    rows(`
      Appelez le 01 42 68 53 00. => Appelez le zéro un, quarante-deux, soixante-huit, cinquante-trois, zéro zéro.
      Appelez le +33 6 12 34 56 78. => Appelez le plus trente-trois, six, douze, trente-quatre, cinquante-six, soixante-dix-huit.
      Écrivez à anne-marie@exemple.fr. => Écrivez à anne tiret marie arobase exemple point F R.
      Installez Android 4.4. => Installez Android quatre point quatre.
      Il reste 5 Go. => Il reste cinq gigaoctets.
      Voici M. Dupont et Mme Martin. => Voici monsieur Dupont et madame Martin.
      Prenez rdv avec le Dr Petit. => Prenez rendez-vous avec le docteur Petit.
      Sa note est de 15/20. => Sa note est de quinze sur vingt.
      Ils ont gagné 2-1. => Ils ont gagné deux à un.
      On sait que 6 x 7 = 42. => On sait que six fois sept égale quarante-deux.
      Il parle de François Ier et de Louis XIV. => Il parle de François premier et de Louis quatorze.
      Il date du XIXe siècle. => Il date du dix-neuvième siècle.
      Vive la Ve République. => Vive la cinquième République.
      C'était en 52 av. J.-C. => C'était en cinquante-deux avant Jésus-Christ.
      Seuls 2 l'ont vu. => Seuls deux l'ont vu.
      La SNCF vous informe. => La S N C F vous informe.
      Il mesure 1m80. => Il mesure un mètre quatre-vingts.
      Allez au bât. B. => Allez au bâtiment B.
    `),
  );
});

describe("traps", () => {
  reads(
    "text",
    "fr-FR",
    rows(`
      Il aime l'art.
      Ce vol part du Mans.
      Me voici, c'est la vie.
      ATTENTION : NE PAS OUVRIR LA PORTE.
      L'OTAN et l'ONU se réunissent.
      Il en a sept.
      Le livre de J. M. Durand.
      Il est né sous X.
      On se voit en mars.
    `),
  );
});

describe("Canada", () => {
  reads(
    "text",
    "fr-CA",
    rows(`
      Ça coûte 5,25 $. => Ça coûte cinq dollars et vingt-cinq cents.
      Ça coûte 10 $ US. => Ça coûte dix dollars américains.
      Composez le 514 555-1234. => Composez le cinq un quatre, cinq cinq cinq, un deux trois quatre.
      Livré le 2024-03-05. => Livré le cinq mars deux mille vingt-quatre.
      Montréal H2X 1Y4. => Montréal H deux X, un Y quatre.
    `),
  );
});

describe("Belgium", () => {
  reads(
    "text",
    "fr-BE",
    rows(`
      Comptez 71, 80, 81 et 95. => Comptez septante et un, quatre-vingts, quatre-vingt-un et nonante-cinq.
    `),
  );
});

describe("Switzerland", () => {
  reads(
    "text",
    "fr-CH",
    rows(`
      Payez CHF 1'280.50. => Payez mille deux cent huitante francs et cinquante centimes.
      Payez Fr. 95.– ici. => Payez nonante-cinq francs ici.
    `),
  );
});

describe("sentence ends", () => {
  splits(
    "fr-FR",
    `
      Voici M. Dupont. | Il habite av. Foch.
      Du pain, du lait, etc. | Puis il rentre.
      Voyez p. 3. | Merci.
      Confirmez votre vol. | 5 places restent.
      Vraiment ? | Oui !
    `,
  );
});
