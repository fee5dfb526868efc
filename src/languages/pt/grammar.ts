import type { NumberValue } from "../../classes/number.js";
import { genderByEnding, inflections, isTwoOrMore } from "../romance/nouns.js";
import type { Grammar } from "../romance/vocabulary.js";
import { table, wordSet } from "../shared/tables.js";

const ARTICLES = inflections({
  masculine: "o do no ao pelo um num este esse aquele neste nesse deste meu teu seu nosso",
  feminine: "a da na à pela uma numa esta essa aquela nesta nessa desta minha tua sua nossa",
  masculinePlural: "os dos nos aos pelos uns estes esses meus seus nossos",
  femininePlural: "as das nas às pelas umas estas essas nestas destas minhas suas nossas",
});

const OTHER_WORDS = `ante após até com contra de desde durante em entre para pra por sem sob sobre e ou nem mas que se sim
  não como quando onde enquanto porque pois embora assim já mais menos muito tão também depois antes então apenas talvez
  jamais agora hoje ontem amanhã aqui aí ali lá atrás sempre nunca só quase ainda cada todo toda todos todas ambos ambas
  vários várias muitos muitas alguns algumas lhe lhes me te vos eu tu ele ela eles elas você vocês nós isto isso qual quais
  quem cujo cuja obrigado obrigada é são era eram foi foram será serão seria seja está estão estás estava estará há havia
  houve tem têm tens temos tinha teve pode podem podes podemos deve quer queres deseja vai vão vais vamos estamos somos dá
  faz fez fica falta chega sai custa equivale indica significa passa segue fecha abre começa termina vence ganha
  inclusive aproximadamente respectivamente`;

const SINGULARS = table({
  ões: "ão",
  ães: "ão",
  ãos: "ão",
  ens: "em",
  ais: "al",
  éis: "el",
  eis: "el",
  res: "r",
  zes: "z",
});

export const GRAMMAR: Grammar = {
  and: "e",
  of: (noun: string): string => `de ${noun}`,
  range: (from: string, to: string, before: string): string =>
    `${from} ${before === "entre" ? "e" : before === "das" ? "às" : "a"} ${to}`,
  // "1,5 milhão" is singular, and a plain zero plural.
  isPlural: (amount: NumberValue): boolean =>
    isTwoOrMore(amount) || (amount.integer === "0" && amount.decimals === undefined),
  looksPlural: (word: string): boolean => word.endsWith("s"),
  genderOf: genderByEnding({
    singulars(word: string): string[] {
      if (!word.endsWith("s")) return [word];
      const ending = SINGULARS.get(word.slice(-3));
      return ending ? [word.slice(0, -3) + ending, word.slice(0, -1)] : [word.slice(0, -1)];
    },
    feminineEnding: /(?:(?<!gram|ist)a|ã|ção|são|xão|ião|dão|stão|dade|tude|gem|ice|ície|écie|ise|ose|triz)$/,
    masculine: `dia mapa planeta cometa problema tema sistema idioma clima poema esquema dilema lema emblema sintoma diploma
      aroma drama trauma fantasma panorama enigma dogma teorema cinema telefonema pijama sofá papa guarda atleta poeta colega
      astronauta pirata guia samba giga mega tesla ímã coração calção avião camião campeão anfitrião bilião trilião cidadão
      cordão perdão brasão artesão bastão índice vértice cálice apêndice personagem kwanza lempira córdoba balboa taka naira`,
    feminine: `mão foto moto tribo vez luz voz cruz paz raiz noz lei rede parede sede mulher mãe mães flor cor dor colher ordem nuvem
      razão lição refeição prisão capital filial catedral vogal noite tarde classe parte gente fonte ponte frase fase base
      chave nave torre árvore carne morte sorte mente neve febre ave corrente variável série equipe unidade metade grade
      saúde hipótese tese síntese suíte lente semente pele arte frente gripe vitrine lanchonete maré chaminé
      lista pista revista entrevista vista conquista pizza`,
  }),
  functionWords: new Set([...ARTICLES.keys(), ...wordSet(OTHER_WORDS)]),
  articles: ARTICLES,
  genderless: wordSet(
    "mil grande grandes melhor melhores pior piores maior maiores principais diferentes possíveis importantes simples breves",
  ),
  feminineAfter: / (?:das|delas|destas|dessas|da (?:manhã|tarde|noite|madrugada))(?!\p{L})/uy,
  labels:
    wordSet(`número nº linha página capítulo artigo art parágrafo sala porta portão andar piso nível passo fase tipo opção
    tecla canal rota rua avenida zona setor grupo classe categoria tabela figura quarto apartamento bloco mesa fila assento
    poltrona plataforma terminal guichê caixa módulo lição unidade temporada episódio versão fórmula dia ano semana edição
    posição lugar parte rodada lei decreto portaria resolução
    digite tecle pressione prima marque`),
  portions: wordSet("xícara chávena colher copo litro quilo hora milha polegada metro comprimido"),
};
