import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";
import { splits } from "../romance/support.js";

describe("agreement", () => {
  reads(
    "text",
    "es-ES",
    rows(`
      Tiene 1 mensaje nuevo. => Tiene un mensaje nuevo.
      Tiene 1 llamada perdida. => Tiene una llamada perdida.
      Quedan 21 días de prueba. => Quedan veintiún días de prueba.
      Hay 31 personas en la cola. => Hay treinta y una personas en la cola.
      Quedan 200 plazas libres. => Quedan doscientas plazas libres.
      Hemos recibido 500 solicitudes. => Hemos recibido quinientas solicitudes.
      Se han detectado 21 problemas. => Se han detectado veintiún problemas.
      Ha reservado 21 noches. => Ha reservado veintiuna noches.
      Lo ha intentado 41 veces. => Lo ha intentado cuarenta y una veces.
      Subió 300 fotos y 400 imágenes. => Subió trescientas fotos y cuatrocientas imágenes.
      Asistieron 200.000 personas. => Asistieron doscientas mil personas.
      Asistieron 300 mil personas. => Asistieron trescientas mil personas.
      Son 200 millones de personas. => Son doscientos millones de personas.
      Caben de 200 a 300 personas. => Caben de doscientas a trescientas personas.
      Tardará 1 o 2 horas. => Tardará una o dos horas.
      Fallaron 21 de las pruebas. => Fallaron veintiuna de las pruebas.
      Pulse 1 para continuar. => Pulse uno para continuar.
      La línea 1 circula con retraso. => La línea uno circula con retraso.
      En 1901 tropas extranjeras cruzaron. => En mil novecientos uno tropas extranjeras cruzaron.
      Vendimos 30,000 copias. => Vendimos treinta mil copias.
      El Apolo 1 ardió. => El Apolo uno ardió.
    `),
  );
});

describe("banking", () => {
  reads(
    "text",
    "es-ES",
    rows(`
      Su saldo es de 1.234,56 €. => Su saldo es de mil doscientos treinta y cuatro euros con cincuenta y seis céntimos.
      Le cobraremos 1 € al mes. => Le cobraremos un euro al mes.
      La comisión es de 0,01 €. => La comisión es de un céntimo.
      Tiene un descubierto de -21 €. => Tiene un descubierto de menos veintiún euros.
      El premio es de 1.000.000 €. => El premio es de un millón de euros.
      Facturó 2,5 M€. => Facturó dos coma cinco millones de euros.
      Cuesta 9,99 €/mes. => Cuesta nueve euros con noventa y nueve céntimos por mes.
      Ha enviado 200 £. => Ha enviado doscientas libras.
      Ha recibido US$ 31. => Ha recibido treinta y un dólares estadounidenses.
      Cuesta entre 5-10 €. => Cuesta entre cinco y diez euros.
      El interés es del 3,25 %. => El interés es del tres coma veinticinco por ciento.
      Incluye un 21 % de IVA. => Incluye un veintiuno por ciento de IVA.
      Su código de verificación es 482913. => Su código de verificación es cuatro ocho dos nueve uno tres.
      Use la tarjeta terminada en 4821. => Use la tarjeta terminada en cuatro ocho dos uno.
      Caduca el 03/27. => Caduca el cero tres, veintisiete.
      El saldo de su cuenta es 1500. => El saldo de su cuenta es mil quinientos.
      Su DNI es 12345678Z. => Su D N I es uno dos tres cuatro cinco seis siete ocho Z.
    `),
  );
});

describe("delivery and travel", () => {
  reads(
    "text",
    "es-ES",
    rows(`
      Su pedido 45821 llega mañana. => Su pedido cuatro cinco ocho dos uno llega mañana.
      Su pedido de 300 unidades está listo. => Su pedido de trescientas unidades está listo.
      Llegará en 3-5 días. => Llegará en tres a cinco días.
      Llegará el 01/03/2025. => Llegará el primero de marzo de dos mil veinticinco.
      Llegará el 25/12. => Llegará el veinticinco de diciembre.
      Sale el lun. 5 de mayo del 2025. => Sale el lunes cinco de mayo del dos mil veinticinco.
      Vuelve el 3 dic. 2025. => Vuelve el tres de diciembre de dos mil veinticinco.
      El vuelo IB3456 sale a las 14:30. => El vuelo I B tres cuatro cinco seis sale a las catorce treinta.
      Su asiento es el 12A. => Su asiento es el doce A.
      Embarca a las 9:15. => Embarca a las nueve y cuarto.
      Aterriza a las 20:05 h. => Aterriza a las veinte cero cinco horas.
      Cerramos a la 1:00 p. m. => Cerramos a la una de la tarde.
      Abrimos de 9:00 a 21:00. => Abrimos de nueve a veintiuna horas.
      Abrimos a las 9.30. => Abrimos a las nueve y media.
      Abrimos lun-vie. => Abrimos lunes a viernes.
      El trayecto dura 2h30. => El trayecto dura dos horas y treinta minutos.
      Faltan 1 h 21 min. => Faltan una hora y veintiún minutos.
      Son 1 h 5 min 40 seg. => Son una hora, cinco minutos y cuarenta segundos.
      Vaya a la C/ Mayor, n.º 5, 3.º izq. => Vaya a la calle Mayor, número cinco, tercero izquierda.
      Está en la Avda. de América, s/n. => Está en la avenida de América, sin número.
      Suba al 1º piso. => Suba al primer piso.
      Tome la 3ª salida. => Tome la tercera salida.
      Es el 3.er aviso. => Es el tercer aviso.
      Es su 2da visita. => Es su segunda visita.
      Celebra el 25.º aniversario. => Celebra el vigésimo quinto aniversario.
      Gire en 200 m. => Gire en doscientos metros.
      Pare en el km 21. => Pare en el kilómetro veintiuno.
    `),
  );
});

describe("health and weather", () => {
  reads(
    "text",
    "es-ES",
    rows(`
      Tome 500 mg cada 8 h. => Tome quinientos miligramos cada ocho horas.
      Tome 1/2 pastilla. => Tome media pastilla.
      Añada 3/4 taza de agua. => Añada tres cuartos de taza de agua.
      Compre 1 1/2 kg de arroz. => Compre un kilogramo y medio de arroz.
      Son 2 2/1000 exactos. => Son dos y dos milésimos exactos.
      Su tensión es 120/80. => Su tensión es ciento veinte sobre ochenta.
      Tiene 38,5º de fiebre. => Tiene treinta y ocho coma cinco grados de fiebre.
      Aplíquelo 3 veces/día. => Aplíquelo tres veces por día.
      Máxima de 32º. => Máxima de treinta y dos grados.
      Mínima de -1 ºC. => Mínima de menos un grado Celsius.
      Viento de 20-30 km/h. => Viento de veinte a treinta kilómetros por hora.
      Caerán 21 l/m². => Caerán veintiún litros por metro cuadrado.
      Ardieron 200 ha. => Ardieron doscientas hectáreas.
      En 1990 ha llovido más. => En mil novecientos noventa ha llovido más.
    `),
  );
});

describe("support", () => {
  reads(
    "text",
    "es-ES",
    rows(`
      Llame al 912 345 678. => Llame al nueve uno dos, tres cuatro cinco, seis siete ocho.
      Llame al 900 123 456. => Llame al novecientos, uno dos tres, cuatro cinco seis.
      Marque *123#. => Marque asterisco uno dos tres almohadilla.
      Escriba a ana_2@correo.com. => Escriba a ana guion bajo dos arroba correo punto com.
      Visite www.ejemplo.es/ayuda. => Visite W W W punto ejemplo punto E S barra ayuda.
      Instale la versión 2.1.3. => Instale la versión dos punto uno punto tres.
      Le quedan 1,5 GB. => Le quedan uno coma cinco gigabytes.
      Atendemos 24/7. => Atendemos veinticuatro siete.
      Le dio una nota de 8/10. => Le dio una nota de ocho de diez.
      El Sr. García y la Dra. López le esperan. => El señor García y la doctora López le esperan.
      Vea la pág. 3, art. 5. => Vea la página tres, artículo cinco.
      Enviamos a EE. UU. y a la UE. => Enviamos a Estados Unidos y a la U E.
      Sabe que 5-3=2. => Sabe que cinco menos tres es igual a dos.
      Mide 3x4 m. => Mide tres por cuatro metros.
      El equipo ganó 3-1. => El equipo ganó tres a uno.
      Es del curso 2019-2020. => Es del curso dos mil diecinueve-dos mil veinte.
      Hablan de Felipe VI e Isabel II. => Hablan de Felipe sexto e Isabel segunda.
      Data del siglo III a. C. => Data del siglo tercero antes de Cristo.
      Es de los siglos XV y XVI. => Es de los siglos quince y dieciséis.
      Fue en la II Guerra Mundial. => Fue en la segunda Guerra Mundial.
      Son 3.200.100.200 €. => Son tres mil doscientos millones cien mil doscientos euros.
      La IP es 10.0.0.1. => La I P es uno cero punto cero punto cero punto uno.
      Cuesta 1'50 €. => Cuesta un euro con cincuenta céntimos.
      Faltan 3'5 km. => Faltan tres coma cinco kilómetros.
      La pantalla es de 6,1". => La pantalla es de seis coma una pulgadas.
      Diga "opción 2" ahora. => Diga "opción dos" ahora.
      Hizo 1'21" ayer. => Hizo un minuto y veintiún segundos ayer.
      Compre 5 kg. de arroz. => Compre cinco kilogramos de arroz.
      Tiene 99+ avisos. => Tiene noventa y nueve o más avisos.
      Subió en 12/2024. => Subió en diciembre de dos mil veinticuatro.
      Lo dice la Ley 10/2010. => Lo dice la Ley diez barra dos mil diez.
      Está a 40°26′46″N. => Está a cuarenta grados, veintiséis minutos y cuarenta y seis segundos norte.
      Es a las 10:00 GMT-3. => Es a las diez G M T menos tres.
      Use la escala 1:50.000. => Use la escala uno a cincuenta mil.
      Instale la 5.01 hoy. => Instale la cinco punto cero uno hoy.
    `),
  );
});

describe("traps", () => {
  reads(
    "text",
    "es-ES",
    rows(`
      ¿Quiere té o café?
      Vi a Li en el mar.
      ¡URGENTE! NO ABRA LA PUERTA.
      La ONU y la OTAN se reúnen.
      Le harán rayos X.
      Pasamos al plan B.
      Lo firma Juan V. García.
      Nos vemos en mayo.
      Dijo que no.
      Mi hermano es el más alto.
    `),
  );
});

describe("Mexico", () => {
  reads(
    "text",
    "es-MX",
    rows(`
      Son $1,200.50. => Son mil doscientos pesos con cincuenta centavos.
      Son $50 pesos. => Son cincuenta pesos.
      Ganó $1.5 millones de pesos. => Ganó uno punto cinco millones de pesos.
      Son USD 20. => Son veinte dólares estadounidenses.
      Faltan 3.5 km. => Faltan tres punto cinco kilómetros.
      Llame al 55 1234 5678. => Llame al cinco cinco, uno dos tres cuatro, cinco seis siete ocho.
      Vive en Av. Juárez #21, Col. Centro. => Vive en avenida Juárez número veintiuno, colonia Centro.
    `),
  );
});

describe("United States", () => {
  reads(
    "text",
    "es-US",
    rows(`
      Debe $21.01. => Debe veintiún dólares con un centavo.
      Llame al (305) 555-0123. => Llame al tres cero cinco, cinco cinco cinco, cero uno dos tres.
      Hace 75 °F. => Hace setenta y cinco grados Fahrenheit.
      Marque 1-800-555-0199. => Marque uno, ochocientos, cinco cinco cinco, cero uno nueve nueve.
      Gire en 2 mi. => Gire en dos millas.
    `),
  );
});

describe("other countries", () => {
  reads(
    "text",
    "es-AR",
    rows(`
      Cuesta $1.500,50. => Cuesta mil quinientos pesos con cincuenta centavos.
    `),
  );
});

describe("sentence ends", () => {
  splits(
    "es-ES",
    `
      El Sr. García vive en EE. UU. desde 2001. | Vuelve hoy.
      Compró pan, leche, etc. | Después volvió.
      Vea la pág. 3. | Gracias.
      Reinó Carlos V. | Su hijo también.
      Lo escribió J. R. Jiménez.
      Abre a las 5 p. m. | Venga antes.
      Dije que no. | 3 veces lo dije.
      No. | 5 son demasiados.
      ¿Viene? | ¡Sí!
    `,
  );
});
