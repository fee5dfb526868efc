import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";

describe("the words around a number tell its form and what it is", () => {
  reads(
    "text",
    "pt-BR",
    rows(`
      O país tem 200 centrais elétricas. => O país tem duzentas centrais elétricas.
      Há 2 serpentes, 2 alfaces e 2 carismas. => Há duas serpentes, duas alfaces e dois carismas.
      São 200 excelentes escolas. => São duzentas excelentes escolas.
      Cometeu 1 falta. => Cometeu uma falta.
      Só 1 funciona. => Só um funciona.
      Publicado há 5m. => Publicado há cinco minutos.
      Publicado 5m atrás. => Publicado cinco minutos atrás.
      Fica 5m atrás da casa. => Fica cinco metros atrás da casa.
      O vídeo dura 3:20. => O vídeo dura três minutos e vinte segundos.
      Ligue 190 ou 192. => Ligue um nove zero ou um nove dois.
      Leia Romanos 8,28. => Leia Romanos oito, vinte e oito.
      Os últimos dígitos são 4821. => Os últimos dígitos são quatro oito dois um.
    `),
  );
});
