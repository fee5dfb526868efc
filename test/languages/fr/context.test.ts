import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";

describe("the words around a number tell its form and what it is", () => {
  reads(
    "text",
    "fr-FR",
    rows(`
      Il reste 1 interview et 1 style. => Il reste une interview et un style.
      Il y a 21 fourmis et 31 cygnes. => Il y a vingt et une fourmis et trente et un cygnes.
      Prenez 1 part de tarte. => Prenez une part de tarte.
      Le train 1 part. => Le train un part.
      Il a 1 sœur et 1 jeune nièce. => Il a une sœur et une jeune nièce.
      Au moins 1 fonctionne. => Au moins un fonctionne.
      Publié il y a 5m. => Publié il y a cinq minutes.
      Il y a 5m de câble. => Il y a cinq mètres de câble.
      La durée de la vidéo est de 3:20. => La durée de la vidéo est de trois minutes et vingt secondes.
      Il part à 0:45. => Il part à minuit quarante-cinq.
      Une allure de 5:30/km. => Une allure de cinq minutes et trente secondes par kilomètre.
      Appelez le 112. => Appelez le cent douze.
      Lisez Romains 8,28 et Jn 3,16. => Lisez Romains huit, vingt-huit et Jean trois, seize.
      Prenez la rue Sᵗ Denis puis le bᵈ Sᵗᵉ Anne. => Prenez la rue Saint Denis puis le boulevard Sainte Anne.
      Cela coûte 5 $ CAD. => Cela coûte cinq dollars canadiens.
      Les derniers chiffres sont 4821. => Les derniers chiffres sont quatre huit deux un.
    `),
  );

  reads(
    "text",
    "fr-CA",
    rows(`
      Composez le 911 ou le 811. => Composez le neuf un un ou le huit un un.
    `),
  );
});
