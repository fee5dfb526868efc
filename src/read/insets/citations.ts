// Citations and footnote marks. A number is only taken for one where the sentence can do without it.
import { type Cursor, UNFINISHED } from "../cursor.js";
import { isFootnoteMark, RAISED_DIGITS } from "./footnote-marks.js";
import type { Finder, Found } from "./inset.js";
import { isListed } from "./words.js";

const NUMBERS = "[1-9]\\d{0,2}(?:(?:[,;，、] ?| ?[-–] ?)[1-9]\\d{0,2}){0,12}";
const RAISED = `[${RAISED_DIGITS}]{1,3}(?:[,˒⁻][${RAISED_DIGITS}]{1,3}){0,12}`;
const ADDRESS = '\\((?=[^\\s()]*[./#])(?:[^\\s()]|\\([^\\s()]*\\))+(?: "[^"\\n]*")?\\)';

/** Forms that are nothing but a citation. */
const NAMED = new RegExp(
  `^(?:${[
    "【[^【】\\n]{0,32}†[^【】\\n]{0,120}】",
    "\\[\\d{1,3}(?::\\d{1,3})?†[^[\\]\\n]{0,100}\\]",
    "\\[\\^\\d{1,3}\\^?\\]",
    `\\[(?:doc(?:ument)?|sources?|src|ref|cite|citation|web|note|footnote|fn|nb)[ _:.]{0,2}\\d{1,3}(?:[,-] ?(?:doc|source )?\\d{1,3}){0,12}\\]`,
    "\\[(?:cite_start|cite_end|(?:citation|clarification|verification|page|better source) needed|by whom\\?)\\]",
    "\\[sources?: [^[\\]\\n]{1,100}\\]",
  ].join("|")})(?<link>${ADDRESS})?`,
  "i",
);
/** What ChatGPT leaves in text that is copied from it. */
const PRIVATE =
  /^(?::contentReference\[oaicite:\d{1,3}\](?:\{index=\d{1,3}\})?|\ue200(?:file)?cite[^\ue201\n]{0,120}\ue201)/;
/** Forms that a citation shares with indexes, intervals, keys and powers. */
const BRACKETED = new RegExp(
  `^(?:\\[\\[${NUMBERS}\\]\\]|\\[${NUMBERS}\\]|\\\\\\[${NUMBERS}\\\\\\]|[【［]${NUMBERS}[】］])(?<link>${ADDRESS})?`,
);
const RAISED_LINK = new RegExp(
  `^(?:\\[(?:<sup>\\[?${NUMBERS}\\]?</sup>|${RAISED})\\]${ADDRESS}` +
    `|<sup>(?:<a [^<>]*>\\[?${NUMBERS}\\]?</a>|(?:\\[{1,2}${NUMBERS}\\]{1,2}(?:${ADDRESS})?){1,8})</sup>)`,
);
const RAISED_MARK = new RegExp(`^(?:${RAISED}|<sup>${NUMBERS}</sup>)`);

/** The text ends in what may yet become one of these forms, or gain an address. */
const MARK_START = new RegExp(
  `^(?:${[
    "\\\\",
    "(?:\\\\?\\[|[【［])[^\\]】］\\n]{0,160}",
    "\\[(?:\\[|<sup>\\[)[^\\]\\n]{0,64}\\][^\\]\\n]{0,6}",
    '(?:\\\\?\\[|[【［])[^\\n]{0,160}?[\\]】］]\\((?:[^\\s()]|\\([^\\s()]*\\)?)*(?: (?:"[^"\\n]*"?)?)?',
    "<(?:su?p?|sup>(?:(?!</sup>).)*)?",
    ":contentReference(?:\\[[\\w:]{0,12}(?:\\]\\{?[\\w=]{0,10})?)?",
    "\ue200[^\ue201\\n]{0,130}",
  ].join("|")})$`,
);
const CONTENT_REFERENCE = ":contentReference";
const OTHER_TAG_OR_COLON = /^(?:<(?!sup>)|:(?!content))/;
/** All that is looked at after a mark: the next word or sign. */
const SEQUEL = /^(?:[,–-] ?\[?|[,˒⁻]|\.| {0,4}\p{L}{0,12})/u;
const LINK_TO_NEXT = /^[,–-] ?(?=\[\d)/;

/** Markup and earlier citations stand between a mark and what it leans on. */
const PASSED_OVER = /(?:[*_`]|\[[1-9][\d, –-]*\](?:\([^\s()]*\))?(?:[,–-]? ?(?=$|\[))?|】)+$/;
const TAGS = /<\/?[a-z][^<>]*>/gi;
const LAST_WORD = /[\p{L}\p{M}\d_]*$/u;
const CODE_NAME = /^(?:[a-zA-Z]|.*_.*|[a-z]+[A-Z][a-z]+\w*|[a-z]+\d)$/;
const CODE_SEQUEL = /^(?: ?[=+*<>]|\.[a-z]|\[[0a-z])/;
const CLAUSE_END = /[.!?…。！？]["'”’»)]?$/;
/** What a citation can follow: a word, an amount, or the end of a quotation or bracket. */
const CITABLE_END = /[\p{L}\p{M}\d%°€$£"'”’»)）」]$/u;
/** A word that opens its line has a count after it: "Inbox [3]". */
const LABEL_ALONE = /(?:^|\n)[-*•\s]*\p{Lu}\p{L}*$/u;
const AMOUNT_END = /[\d%] ?$/;
const KEY_IN_CJK = /(?:按|按下|选择|输入|区间|数组)$/;

/** Sources are listed in order, so "[3, 1]" and "[3-1]" are something else, as is "[1,200]". */
function isInOrder(mark: string): boolean {
  const numbers = (mark.match(/\d+/g) ?? []).map(Number);
  return !/,\d{3}/.test(mark) && numbers.every((number, index) => number > (numbers[index - 1] ?? 0));
}

/** Whether the sentence so far offers a key or a choice: "press [1] for sales, [2] for help". */
export function offersKeys(before: string): boolean {
  const sentence = before.split(/[.!?]\s|\n/).at(-1) ?? "";
  const leads = sentence.toLowerCase().matchAll(/(\p{L}+)(?: (?:sie|sur))?:? (?=\[|$)/gu);
  return KEY_IN_CJK.test(before.trimEnd()) || [...leads].some(([, word = ""]) => isListed("key-word", word));
}

/** "the data" is prose. */
function namesList(before: string): boolean {
  const word = LAST_WORD.exec(before)?.[0] ?? "";
  return isListed("list-name", word) && !/\b(?:the|these|those|our|their|of) $/i.test(before.slice(0, -word.length));
}

function isIndex(before: string, after: string): boolean {
  const word = LAST_WORD.exec(before)?.[0] ?? "";
  if (word === "") return false;
  const isMember = /[a-z]{2}\.[a-z]+$/.test(before);
  return CODE_NAME.test(word) || CODE_SEQUEL.test(after) || isMember || namesList(before);
}

/** Whether a list of numbers stands where lists of data do: after a name for one, or after another in the sentence. */
function isData(label: string, stem: string): boolean {
  if (!label.includes(",")) return false;
  const [, lead] = /(\p{L}+|[=:]) \[[-\d]+,[^[\]]*\][^.!?\n[]*$/u.exec(stem) ?? [];
  return (lead !== undefined && (lead.length === 1 || isListed("leading-word", lead))) || namesList(stem);
}

function isCitation(label: string, before: string, after: string, isLink: boolean): boolean {
  const stem = before.replace(/[ \u00a0]+$/, "");
  if (CLAUSE_END.test(stem)) return true;
  if (offersKeys(before)) return false;
  if (isLink && stem.endsWith(" (")) return /^[),]/.test(after);
  if (stem === before)
    return /[,;:，；]$/.test(stem) ? !/[\])][,;]$/.test(stem) : CITABLE_END.test(stem) && !isIndex(stem, after);
  if (!CITABLE_END.test(stem) || isListed("leading-word", LAST_WORD.exec(stem)?.[0].toLowerCase() ?? "")) return false;
  if (isData(label, stem) || LABEL_ALONE.test(stem)) return false;
  const next = /^ (\p{L}+)/u.exec(after)?.[1];
  if (next === undefined) return !CODE_SEQUEL.test(after);
  // "Yes [2] No" labels a choice, and in "found [3](…) results" the link is the amount.
  return AMOUNT_END.test(stem) || (isLink ? isListed("linking-word", next) : !/^\p{Lu}/u.test(next));
}

interface Citation {
  written: string;
  before: string;
  after: string;
  isRaised: boolean;
}

function findCitation(cursor: Cursor): Citation | typeof UNFINISHED | undefined {
  const view = cursor.view();
  const mayGoOn = !cursor.viewIsComplete;
  if (mayGoOn && (MARK_START.test(view) || CONTENT_REFERENCE.startsWith(view))) return UNFINISHED;
  if (OTHER_TAG_OR_COLON.test(view)) return undefined;
  const sure = NAMED.exec(view) ?? PRIVATE.exec(view) ?? RAISED_LINK.exec(view);
  const bracketed = sure ? null : BRACKETED.exec(view);
  const match = sure ?? bracketed ?? RAISED_MARK.exec(view);
  if (!match) return undefined;
  const [written] = match;
  const rest = view.slice(written.length);
  const sequel = SEQUEL.exec(rest)?.[0] ?? "";
  if (mayGoOn && rest.length <= Math.max(sequel.length, Number(rest.startsWith("[")))) return UNFINISHED;
  const after = rest.slice(0, Math.max(sequel.length + 1, rest.startsWith("[") ? 2 : 0));
  const before = cursor.behind().replace(TAGS, "").replace(PASSED_OVER, "");
  const label = written.slice(0, written.length - (match.groups?.link?.length ?? 0));
  const isMeant = bracketed
    ? isInOrder(label) && isCitation(label, before, after, label !== written)
    : sure !== null || isFootnoteMark(plainNumbers(written), before, after);
  return isMeant ? { written, before, after, isRaised: /^\[?(?:<sup>|[²³¹⁰-⁹])/.test(written) } : undefined;
}

/** The numbers of a mark, in ordinary digits. */
function plainNumbers(written: string): string {
  const label = written.replace(/\]\(.*?\)|<[^<>]*>/g, " ").normalize("NFKC");
  return (label.match(/\d+(?:[-–−]\d+)?/g) ?? []).join(", ").replaceAll("−", "-");
}

const STARTS = `[\\【［<:\ue200${RAISED_DIGITS}`;

export const SKIPPED_CITATIONS: Finder = {
  starts: STARTS,
  find(cursor: Cursor): Found {
    const citation = findCitation(cursor);
    if (typeof citation !== "object") return citation;
    const link = LINK_TO_NEXT.exec(citation.after)?.[0] ?? "";
    return { kind: "skipped", length: citation.written.length + link.length };
  },
};

/** A mark that is spoken is set off, where it would be heard as a power or as a part of an amount. */
export const SPOKEN_CITATIONS: Finder = {
  starts: STARTS,
  find(cursor: Cursor): Found {
    const citation = findCitation(cursor);
    if (typeof citation !== "object") return citation;
    const { written, before, after, isRaised } = citation;
    if (!isRaised && !(AMOUNT_END.test(before) && BRACKETED.test(written))) return undefined;
    const followsStop = CLAUSE_END.test(before.trimEnd());
    const pause = /^ ?[\p{L}\d]/u.test(after) && !followsStop ? "," : "";
    const text = ` [${plainNumbers(written)}]${pause}`;
    return { kind: "text", length: written.length, text, endsSentence: followsStop && after.startsWith(" ") };
  },
};
