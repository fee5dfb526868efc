import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";

describe("the words around a number tell its form and what it is", () => {
  reads(
    "text",
    "es-ES",
    rows(`
      Cometió 1 falta grave. => Cometió una falta grave.
      El 1 falta. => El uno falta.
      Hay 200 perdices y 21 sartenes. => Hay doscientas perdices y veintiuna sartenes.
      Tienes 1 reseña y 1 axioma. => Tienes una reseña y un axioma.
      Hay 200 imágenes, 300 razones y 400 problemas. => Hay doscientas imágenes, trescientas razones y cuatrocientos problemas.
      Al final 1 sobrevivió. => Al final uno sobrevivió.
      Publicado hace 5m. => Publicado hace cinco minutos.
      El autobús llega en 10m. => El autobús llega en diez minutos.
      Gira en 100m. => Gira en cien metros.
      Con buen tiempo se ve a 200m. => Con buen tiempo se ve a doscientos metros.
      La duración del vídeo es de 3:20. => La duración del vídeo es de tres minutos y veinte segundos.
      El vuelo dura 2:30. => El vuelo dura dos horas y treinta minutos.
      Dura de 14:00 a 16:00. => Dura de catorce horas a dieciséis horas.
      Falta un minuto para las 14:30. => Falta un minuto para las catorce treinta.
      Corrió a 5:30/km. => Corrió a cinco minutos y treinta segundos por kilómetro.
      Un tiempo récord: 7:02 h. => Un tiempo récord: siete horas y dos minutos.
      Llama al 911 o al 112. => Llama al nueve uno uno o al uno uno dos.
      Llama a 112 personas. => Llama a ciento doce personas.
      Lee 1 Corintios 13:4 y Mt 5,3. => Lee primera Corintios trece, cuatro y Mateo cinco, tres.
      Dio a Juan 3,5 euros. => Dio a Juan tres coma cinco euros.
      Vive en Sᵗᵃ Ana con la Srᵃ Ruiz. => Vive en santa Ana con la señora Ruiz.
      Los últimos cuatro dígitos son 4821. => Los últimos cuatro dígitos son cuatro ocho dos uno.
      4821 es tu código. => cuatro ocho dos uno es tu código.
      Tu localizador es KATOMI. => Tu localizador es K A T O M I.
      La ciudad cuenta 25000 habitantes. => La ciudad cuenta veinticinco mil habitantes.
    `),
  );

  reads(
    "text",
    "es-MX",
    rows(`
      Añade 1,5 litros de agua. => Añade uno coma cinco litros de agua.
      Mide 3,75. => Mide tres coma setenta y cinco.
      Son 2,5 o 10 kilos. => Son dos coma cinco o diez kilos.
      Sube entre 1,2 y 3. => Sube entre uno coma dos y tres.
      Los puntos 1,2 y 3. => Los puntos uno, dos y tres.
      Tarda 1,2 o 3 días. => Tarda uno, dos o tres días.
      Son 1,500 personas. => Son mil quinientas personas.
      Elige 1,2,3. => Elige uno, dos, tres.
      El punto (3,4). => El punto (tres, cuatro).
      En 2019,2020 y 2021. => En dos mil diecinueve, dos mil veinte y dos mil veintiuno.
    `),
  );
});
