// Words near a number that tell what it is.

import type { Locale } from "../../locale/locale.js";
import { TELEPHONE_SHAPES } from "../../recognize/rules/contacts.js";
import { leadIn } from "../romance/neighbours.js";
import type { Cues } from "../romance/vocabulary.js";
import { wordSet } from "../shared/tables.js";

const SPAIN = /[6-9]\d\d(?: \d\d){3}|9\d \d{3} \d\d \d\d|[6-9]\d\d(?<gap>[ -])(?!000)\d{3}\k<gap>(?!000)\d{3}/y;
const MEXICO = /(?:\(\d\d\)|[2-9]\d)[ -]\d{4}[ -]\d{4}|01[ -]800[ -]\d{3}[ -]\d{4}/y;
const LINKS = "es|era|será|sería|son";

const COMMON: Omit<Cues, "telephoneShapes"> = {
  date: wordSet(
    "el del al día fecha desde hasta vence caduca vencimiento caducidad lunes martes miércoles jueves viernes sábado domingo",
  ),
  year: wordSet("en año años desde hasta hacia del para entre verano invierno otoño primavera"),
  time: wordSet("la las"),
  span: wordSet("de del desde entre"),
  duration: wordSet(
    "dura duró durará duración durante tiempo tarda tardará tardó en hace faltan quedan espera retraso récord",
  ),
  score: wordSet(
    "ganó gana ganaron perdió pierde perdieron venció vencieron empató empataron empate derrotó derrota victoria marcador resultado goleó cayó",
  ),
  rating: wordSet(
    "nota volumen nivel brillo dolor puntuación valoración calificación valorado calificado estrellas puntos página paso pregunta",
  ),
  ratio: wordSet("escala proporción relación razón ratio formato aspecto"),
  degrees: wordSet(
    "temperatura temperaturas máxima máximas mínima mínimas hace hará fiebre ángulo ángulos giro gira gire girar horno latitud longitud sensación termómetro termostato calor frío centígrados celsius norte sur inclinación",
  ),
  version: wordSet("versión apartado sección capítulo artículo punto"),
  scripture: wordSet(
    "génesis éxodo levítico deuteronomio salmo salmos proverbios isaías jeremías mateo marcos lucas juan hechos romanos corintios gálatas efesios hebreos apocalipsis",
  ),
  each: wordSet("por cada el del al un"),
  centuries: wordSet("siglo siglos s ss milenio"),
  divisions: wordSet(
    "capítulo capítulos cap tomo tomos volumen vol libro parte título acto escena anexo apéndice artículo sección fase tipo nivel grado clase categoría grupo etapa canto región distrito",
  ),
  kings:
    wordSet(`alfonso carlos felipe fernando juan pedro enrique luis jaime sancho ramiro ordoño pablo pío benedicto león gregorio
    clemente inocencio urbano alejandro sixto julio bonifacio adriano nicolás francisco jorge eduardo ricardo guillermo jacobo
    federico otón leopoldo maximiliano josé napoleón manuel alberto amadeo gustavo iván constantino justiniano ramsés darío ciro
    ptolomeo filipo mohamed abderramán hasán moctezuma martín eugenio celestino honorio calixto esteban balduino humberto rainiero`),
  queens: wordSet("isabel juana maría catalina ana margarita victoria cleopatra cristina leonor urraca blanca beatriz"),
  lastOrdinal: { century: 10, division: 0, monarch: 10, other: 0 },
  telephone: leadIn({
    named: "teléfono|móvil|celular|fax|whatsapp",
    adjacent: String.raw`(?:tel|telf|tlf|tfno|cel)\.?|(?:ll[aá]m|m[aá]r[cq]|contáct|comuníqu|escríb)\p{L}{1,8}(?: \p{L}{1,12}){0,2} al?|marque|marca`,
    links: `${LINKS}|el|al`,
  }),
  code: leadIn({
    named: `código|pin|nip|clave|contraseña|localizador|referencia|folio|cvv|dni|número de (?:cuenta|pedido|orden|vuelo|reserva|seguimiento|guía|serie|cliente|póliza|tarjeta|confirmación|factura|expediente|caso|socio)`,
    adjacent: String.raw`pedido|orden|vuelo|reserva|factura|póliza|ticket|expediente|matrícula|ref\.|(?:tarjeta|cuenta|número)(?: \p{L}{1,10}){0,3} (?:termin|acab|finaliz)\p{L}{1,4} en|terminación`,
    links: LINKS,
  }),
};

export function spanishCues({ region }: Locale): Cues {
  return { ...COMMON, telephoneShapes: [region === "ES" ? SPAIN : MEXICO, TELEPHONE_SHAPES.northAmerican] };
}
