// Words near a number that tell what it is.

import type { Locale } from "../../locale/locale.js";
import { TELEPHONE_SHAPES } from "../../recognize/rules/contacts.js";
import { leadIn } from "../romance/neighbours.js";
import type { Cues } from "../romance/vocabulary.js";
import { wordSet } from "../shared/tables.js";

/** Without an area code, "2019-2020" and "2000-3000" are ranges. */
const BRAZIL =
  /(?:\(0?\d\d\) ?|[1-9]\d )(?:9 ?)?\d{4}[- ]\d{4}|\(0?\d\d\) ?\d{8,9}|9\d{4}-\d{4}|(?!\d\d00-\d\d00|20\d\d-2)[2-5]\d{3}-\d{4}|0[3589]00(?:[- ]\d{2,4}){2,3}/y;
const PORTUGAL = /(?:9[1236]\d|2\d\d|[78]0\d) (?!000)\d{3} (?!000)\d{3}|2\d \d{3} \d\d ?\d\d/y;
/** A CEP, a CPF, a CNPJ and a bank account; and Portugal's postal code. */
const BRAZILIAN_CODES = /\d\d\.?\d{3}-\d{3}|\d{3}\.\d{3}\.\d{3}-\d\d|\d\d\.\d{3}\.\d{3}\/\d{4}-\d\d|\d{5,9}-\d/y;
const PORTUGUESE_CODES = /\d{4}-\d{3}/y;
const LINKS = "é|era|será|são";

const COMMON: Omit<Cues, "telephoneShapes"> = {
  date: wordSet(
    "dia em até desde data vence vencimento validade para segunda terça quarta quinta sexta feira sábado domingo",
  ),
  year: wordSet("em ano anos desde até para entre verão inverno outono primavera"),
  time: wordSet("às as à das pelas"),
  span: wordSet("de desde entre"),
  duration: wordSet("dura durou durará duração durante tempo leva demora em há faltam restam espera atraso recorde"),
  score: wordSet(
    "ganhou ganha ganharam perdeu perde perderam venceu vence venceram empatou empataram empate derrotou derrota vitória placar resultado goleou bateu",
  ),
  rating: wordSet(
    "nota volume nível brilho dor pontuação avaliação classificação avaliado estrelas pontos página passo etapa pergunta parcela",
  ),
  ratio: wordSet("escala proporção relação razão formato"),
  degrees: wordSet(
    "temperatura temperaturas máxima máximas mínima mínimas faz fará febre ângulo ângulos giro gire girar forno latitude longitude sensação termômetro termómetro calor frio centígrados celsius norte sul inclinação",
  ),
  version: wordSet("versão item seção secção capítulo artigo ponto"),
  scripture: wordSet(
    "gênesis génesis êxodo levítico deuteronômio salmo salmos provérbios isaías jeremias mateus marcos lucas joão atos romanos coríntios gálatas efésios hebreus apocalipse",
  ),
  each: wordSet("por cada o do no ao um"),
  centuries: wordSet("século séculos séc sec milênio milénio"),
  divisions: wordSet(
    "capítulo capítulos cap tomo volume vol livro parte título ato cena anexo apêndice artigo inciso seção secção fase tipo nível grau classe categoria grupo etapa canto",
  ),
  kings:
    wordSet(`afonso pedro joão manuel sancho fernando duarte henrique filipe felipe josé miguel luís carlos sebastião paulo pio
    bento leão gregório clemente inocêncio urbano alexandre sisto júlio bonifácio adriano nicolau francisco jorge eduardo ricardo
    guilherme jaime frederico leopoldo napoleão alberto gustavo ivan constantino ramsés dario ciro ptolomeu`),
  queens: wordSet("isabel elizabeth joana maria catarina ana margarida vitória cleópatra cristina leonor"),
  lastOrdinal: { century: 10, division: 0, monarch: 10, other: 0 },
  telephone: leadIn({
    named: "telefone|fone|celular|telemóvel|fax|whatsapp",
    adjacent: String.raw`(?:tel|cel|tlm)\.?|(?:lig|disq|disc|contact|contat)\p{L}{1,5}(?: \p{L}{1,12})?(?: (?:para|pra|no|pelo))?(?: o)?`,
    links: `${LINKS}|o`,
  }),
  code: leadIn({
    named: `código|pin|senha|token|localizador|referência|protocolo|cvv|cep|cpf|nif|número d[aeo] (?:(?:seu|sua) )?(?:conta|pedido|encomenda|voo|reserva|rastreio|série|cliente|apólice|cartão|confirmação|fatura|processo)`,
    adjacent: String.raw`pedido|encomenda|voo|reserva|fatura|apólice|agência|ag\.|c/c|conta|ramal|placa|matrícula|ref\.|(?:cartão|conta|número)(?: \p{L}{1,10}){0,3} (?:termin\p{L}{1,4} em|final)`,
    links: LINKS,
  }),
};

export function portugueseCues({ region }: Locale): Cues {
  return region === "BR"
    ? { ...COMMON, telephoneShapes: [BRAZIL, TELEPHONE_SHAPES.northAmerican], codeShape: BRAZILIAN_CODES }
    : { ...COMMON, telephoneShapes: [PORTUGAL], codeShape: PORTUGUESE_CODES };
}
