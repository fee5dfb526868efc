// Closed classes of words, in lower case, that tell what part a number plays in its sentence.
import { wordSet } from "../../shared/tables.js";

export const DETERMINERS: ReadonlySet<string> = wordSet("a an the this that each every my your his her its our their");

/** Words that are never the noun that an amount counts or describes. */
export const FUNCTION_WORDS: ReadonlySet<string> = wordSet(`
  a an the this that these those each every my your his her its our their some any no all both either neither
  i you he she it we they me him us them who whom whose which what when where why how there here
  and or but nor so yet if as than because although though while whereas unless until till since whether once
  of in on at to for from by with without within into onto over under above below between among through across along
  around about after before behind beside besides beyond during except near off out per plus minus toward towards up
  down upon via against versus vs including excluding following using like worth
  is are was were am be been being has have had do does did will would shall should can could may might must
  not now then today tomorrow tonight yesterday ago away back later earlier already also again just only still too very
  more less most least last next first ever never always perhaps thus however unless instead apiece else please
  seems seem remains becomes became goes went gets got comes came saw says said sent paid spent left lost won made gave
  took held`);

/** Before an amount these make it an estimate or a bound, so that it is a count and no year or label. */
export const QUANTIFIERS: ReadonlySet<string> = wordSet(`
  approximately approx nearly almost roughly over than only exactly least most just another extra additional further
  total totals totalling totaling remaining average`);

const IRREGULAR_PLURALS = wordSet(`
  people men women children feet teeth mice geese sheep cattle deer fish personnel staff police aircraft infantry
  cavalry head horsepower percent per yen yuan won rand baht pence hundred thousand million billion trillion lakh crore
  dozen square sq cubic nautical metric more fewer other`);
const NOT_PLURALS = wordSet(`
  as is was has his its this thus us does yes plus versus vs always perhaps towards besides unless whereas across
  afterwards sometimes seems remains becomes goes gets comes says means looks shows marks brings sees ends begins starts
  series census congress campus bus virus status bonus news`);

/** Whether a lower-case word looks like something that a number before it would count. */
export function isCountable(word: string): boolean {
  if (IRREGULAR_PLURALS.has(word)) return true;
  return word.endsWith("s") && /^[a-z]{2,}[^sui]s$/.test(word) && !NOT_PLURALS.has(word);
}

/** With a capital, these start a sentence far more often than a name. */
export const SENTENCE_OPENERS: ReadonlySet<string> = new Set([
  ...[...FUNCTION_WORDS].filter((word: string): boolean => !/^(?:may|will|won|per|via|held|worth)$/.test(word)),
  ...wordSet(`
    thank thanks call press say see ask visit meet contact take turn go get let make use try enter reply bring keep wait
    check expect arrive tell find follow continue come look yes sorry hello hi dear welcome many most several
    meanwhile otherwise therefore don doesn didn isn`),
]);
