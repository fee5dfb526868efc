import { genderByEnding, inflections, isNotOne } from "../romance/nouns.js";
import type { Grammar } from "../romance/vocabulary.js";
import { wordSet } from "../shared/tables.js";

const ARTICLES = inflections({
  masculine: "el del al un este ese aquel nuestro vuestro",
  feminine: "la una esta esa aquella nuestra vuestra",
  masculinePlural: "los unos estos esos aquellos nuestros",
  femininePlural: "las unas estas esas aquellas nuestras otras últimas primeras próximas",
  either: "mi tu su",
  plural: "mis tus sus",
});

const FUNCTION_WORDS = `el del al un este ese aquel la una esta esa aquella los unos estos esos aquellos las unas estas esas
  aquellas mi tu su mis tus sus nuestro nuestra nuestros nuestras a ante bajo con contra de desde durante en entre hacia
  hasta mediante para por según sin sobre tras versus vs y e o u ni pero sino que si sí no como cuando donde mientras
  porque pues aunque así ya más menos muy tan también tampoco además después antes entonces apenas quizás jamás luego
  ahora hoy ayer mañana aquí ahí allí atrás siempre nunca solo sólo casi aún todavía cada todo toda todos todas ambos
  ambas varios varias muchos muchas algunos algunas otros otro otra lo le les me te se nos os yo tú él ella ellos ellas
  usted ustedes nosotros esto eso qué cuál cuándo cómo dónde quien quienes cual cuyo cuya cuyos cuyas gracias es son era
  eran fue fueron será serán sería sea está están estás estaba estará ha han has he hemos había habrá hay hubo tiene
  tienen tienes tenemos tenía tuvo puede pueden puedes podemos debe debes quiere quieres desea deseas va van vas vamos
  estamos somos da dio hace hizo queda falta llega sale cuesta equivale indica significa corresponde pasa sigue
  inclusive respectivamente aproximadamente izq izda dcha der izquierda derecha`;

export const GRAMMAR: Grammar = {
  and: "y",
  of: (noun: string): string => `de ${noun}`,
  range: (from: string, to: string, before: string): string =>
    `${from} ${before === "entre" ? "y" : before === "del" ? "al" : "a"} ${to}`,
  isPlural: isNotOne,
  looksPlural: (word: string): boolean => word.endsWith("s"),
  genderOf: genderByEnding({
    singulars(word: string): string[] {
      if (!word.endsWith("s") || word.endsWith("is")) return [word];
      const [withVowel, stem] = [word.slice(0, -1), word.slice(0, -2)];
      if (!word.endsWith("es")) return [withVowel];
      if (stem.endsWith("ion")) return [`${stem.slice(0, -2)}ón`];
      return /[aeiou]d$/.test(stem) ? [stem, withVowel] : [withVowel, stem, `${stem.slice(0, -1)}z`];
    },
    feminineEnding: /(?:(?<!gram|ist)a|ión|dad|tad|tud|umbre|ie|sis|itis|triz)$/,
    masculine: `día mediodía mapa planeta cometa tranvía problema tema sistema idioma clima poema esquema dilema lema
      emblema síntoma diploma aroma drama trauma fantasma panorama enigma dogma teorema fonema genoma cromosoma hematoma
      ecosistema prisma plasma pijama sofá papá papa cura guardia policía atleta poeta colega astronauta pirata guía
      indígena monarca patriarca profeta terapeuta pediatra psiquiatra demócrata avión camión gorrión guión sarampión
      anfitrión embrión escorpión bastión ión pie análisis énfasis éxtasis oasis paréntesis paraguas cumpleaños giga mega
      koala panda gorila lempira córdoba balboa kwanza kuanza taka leva naira pula kina kuacha kwacha tala tesla`,
    feminine: `mano foto moto radio libido modelo vez luz voz cruz paz raíz nariz nuez tez ley red pared sed mujer madre
      flor labor imagen imágenes razón razones orden órdenes señal sal piel miel cárcel catedral sucursal capital terminal
      vocal central editorial credencial postal tribu calle noche tarde clase parte gente fuente frase fase base llave
      nave nube torre carne leche sangre muerte suerte mente nieve fiebre sede ave clave corriente pirámide variable
      vacante variante vertiente serpiente patente índole hélice catástrofe tilde gripe lente app web tablet pyme
      lista pista revista entrevista vista autopista conquista arista crisis dosis tesis`,
  }),
  functionWords: wordSet(FUNCTION_WORDS),
  articles: ARTICLES,
  genderless: wordSet(
    "mil gran grandes mejor mejores peor peores principales diferentes posibles importantes simples breve breves mayores",
  ),
  feminineAfter: / de (?:cada \d+ \p{L}+as|las|ellas|estas|esas|nuestras)(?!\p{L})/uy,
  labels:
    wordSet(`número núm nº línea página capítulo artículo apartado sala puerta planta piso nivel paso fase tipo opción
    tecla canal ruta calle avenida carrera zona sector grupo clase categoría tabla figura habitación mesa fila asiento
    andén vía terminal ventanilla caja módulo lección unidad temporada episodio versión fórmula día año semana edición
    posición puesto lugar parte jornada ley decreto sentencia resolución directiva
    pulse marque presione oprima pulsa marca presiona`),
  portions: wordSet(
    "taza cucharada cucharadita vaso litro kilo libra onza hora milla pulgada metro pastilla tableta comprimido",
  ),
};
