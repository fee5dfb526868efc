// LaTeX between its delimiters. Each of them has another use, so what stands between them has to look like a formula.
import { type Cursor, UNFINISHED } from "../cursor.js";
import type { Content, Finder, Found } from "./inset.js";

/** A dollar sign is mostly money, so its closing mark is not waited for as long as the others. */
const INLINE_REACH = 256;
const ENVIRONMENT =
  /^\\begin\{(?<name>(?:equation|align(?:ed|at)?|gather(?:ed)?|multline|eqnarray|split|[dr]?cases|array|(?:[pbBvV]|small)?matrix|(?:display)?math)\*?)\}/;
const ENVIRONMENT_START = /^\\(?:b|be|beg|begi|begin(?:\{[a-zA-Z*]{0,16})?)?$/;
const FENCE = /^(?<run>```+|~~~+) ?math[ \t]*\r?\n/;
const FENCE_START = /^(?:`+|~+) ?(?:m|ma|mat|math[ \t]*\r?)?$/;
const BLANK_LINE = /\n[ \t]*\r?\n/;
/** After a display on its own line: the start of the next line, which says whether the sentence goes on. */
const NEXT_LINE = /^[ \t]*(?:\r?\n?[ \t]*)/;
const STARTS_SENTENCE = /[\p{Lu}$\\`]/u;

const COMMAND = /\\(?:[a-zA-Z]|[%$,;])/;
const RELATION_OR_SCRIPT = /(?<!\\)[=^_<>]/;
const COMMANDS_AND_GROUPS = /\\[a-zA-Z]*|\{[^}]*\}?/g;
const NO_FUNCTION = "(?!sin|cos|tan|cot|log|exp|mod|max|min|lim|gcd|lcm)";
const WORD = new RegExp(`(?<!\\p{L})${NO_FUNCTION}\\p{L}\\p{Ll}{2}`, "u");
/** Once this matches, no further text makes a formula of it. That lets a stream go on after a price. */
const PROSE = new RegExp(
  [
    `^[\\d.,]+[a-zA-Z]?[,;:)]? +\\(?${NO_FUNCTION}\\p{L}{3}`,
    `(?<!\\p{L})${NO_FUNCTION}\\p{L}{3,},? +\\p{L}{2}|\\p{L}{2},? +${NO_FUNCTION}\\p{L}{3}`,
    '[^.][.?]["”)]? +[^ .]|! +\\p{Lu}',
    "[\\r\\n`。，、！？\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Devanagari}\\p{sc=Arabic}]",
    "</|\\]\\(|\\*\\*[^\\d(]|[€£¥₹]",
  ].join("|"),
  "u",
);
const OPERANDS_IN_A_ROW = /[\p{L}\d] +[\p{L}\d]/u;
const SPACED_TERM = /^(?:[a-z](?: [a-z])+|[\d.]+ [a-z]{1,2}|(?:\d+ ?)?(?:sin|cos|tan|log|ln) \w{1,3})$/;
/** What may lean on a closing dollar sign: "$n$th". Anything else makes it the start of a price or a variable. */
const LEANING = /^(?:\d|[{_]|(?!(?:th|st|nd|rd|s)(?![a-zA-Z]))[a-zA-Z])/;
const OPENS_AFTER_AMOUNT = /^\$(?:[\p{L}\d\\]|[-+=<>×](?:\$|$))/u;
const LONE_SIGN = /^(?:[-+=<>×]|\\[a-zA-Z]+)$/;

function withoutCommands(latex: string): string {
  return latex.replace(COMMANDS_AND_GROUPS, "#");
}

function trimmed(offset: number, text: string): Content {
  return { offset: offset + text.length - text.trimStart().length, text: text.trim() };
}

function isBalanced(latex: string): boolean {
  return latex.replace(/[^([]/g, "").length === latex.replace(/[^)\]]/g, "").length && !/^[)\]/,;:]/.test(latex);
}

/** "$ 5 + $ 3", "$100k-150k$", "$5/US$". */
function isPrice(latex: string, isPadded: boolean, after: string): boolean {
  if (isPadded) return /[-+/,=]$/.test(latex) || /^ \d/.test(after);
  return !RELATION_OR_SCRIPT.test(latex) && /(?:[-–/,]|[-–/ ][A-Z]{1,3}|[-–][\d.]+[kKMB])$|\/[a-z]{2}/.test(latex);
}

/** Between two single dollar signs, with `after` behind them. */
function isInlineFormula(content: string, after: string): boolean {
  const latex = content.trim();
  if (LONE_SIGN.test(content)) return content.length > 1 || !LEANING.test(after);
  if (LEANING.test(after) && !(latex.startsWith("\\") && latex === content)) return false;
  const isPadded = content.startsWith(" ");
  if (COMMAND.test(latex)) return isPadded || !content.endsWith(" ") || !/^\d/.test(latex);
  if (isPadded !== content.endsWith(" ") || !/[\p{L}\d]/u.test(latex) || !isBalanced(latex)) return false;
  if (/^\d/.test(latex) && isPrice(latex, isPadded, after)) return false;
  if (RELATION_OR_SCRIPT.test(latex)) return true;
  if (isPadded && (/\p{L}{2}/u.test(latex) || /[-+/,]$/.test(latex))) return false;
  return !OPERANDS_IN_A_ROW.test(latex) || SPACED_TERM.test(latex);
}

function findInline(cursor: Cursor, view: string): Found {
  const before = cursor.behind();
  if (/[a-zA-Z\d$\\]$/.test(before)) return undefined;
  // "5 $ + 10 $" has its signs after the amounts.
  if (/\d\s$/.test(before) && !OPENS_AFTER_AMOUNT.test(view)) return undefined;
  const content = /^(?:[^$\\]|\\.?)*/s.exec(view.slice(1, INLINE_REACH))?.[0] ?? "";
  if (PROSE.test(withoutCommands(content)) || /[\r\n]/.test(content)) return undefined;
  const length = content.length + 2;
  if (length > INLINE_REACH) return undefined;
  const after = view.slice(length, length + 3);
  if (!cursor.viewIsComplete && /^[a-z]{0,2}$/.test(after)) return UNFINISHED;
  if (view[length - 1] !== "$" || !isInlineFormula(content, after)) return undefined;
  return { kind: "formula", length, content: trimmed(1, content) };
}

/** Markdown writes a plain bracket as `\[`, and a restaurant's prices as `$$`. */
function isDelimitedFormula(opener: string, content: string): boolean {
  if (COMMAND.test(content) || RELATION_OR_SCRIPT.test(content)) return !/<\/[a-z]|`/.test(content);
  if (!/[\p{L}\d]/u.test(content) || WORD.test(content) || content.includes("$")) return false;
  if (opener === "\\[") return /^\s.*\s$|[+*/]/s.test(content);
  return opener !== "$$" || !/^\s*\p{Ll}{2}\s*$|\d \p{L}{2} /u.test(content);
}

interface Delimiters {
  opener: string;
  closer: string;
  /** They leave no doubt. */
  isSure?: boolean;
  /** They are a part of the formula. */
  isKept?: boolean;
}

function delimitersAt(cursor: Cursor, view: string): Delimiters | undefined {
  if (view.startsWith("$$")) return cursor.previous === 36 ? undefined : { opener: "$$", closer: "$$" };
  if (view.startsWith("\\(")) return { opener: "\\(", closer: "\\)" };
  if (view.startsWith("\\[")) return { opener: "\\[", closer: "\\]" };
  const environment = ENVIRONMENT.exec(view);
  if (environment)
    return { opener: environment[0], closer: `\\end{${environment.groups?.name}}`, isSure: true, isKept: true };
  const fence = cursor.startsLine ? FENCE.exec(view) : null;
  return fence ? { opener: fence[0], closer: fence.groups?.run ?? "", isSure: true } : undefined;
}

function findDelimited(cursor: Cursor, view: string, { opener, closer, isSure, isKept }: Delimiters): Found {
  const close = view.indexOf(closer, opener.length);
  const inner = view.slice(opener.length, close < 0 ? undefined : close);
  const standsAlone = /^[ \t]*[\r\n]/.test(inner);
  if (!isSure && BLANK_LINE.test(inner) && (!standsAlone || WORD.test(withoutCommands(inner)))) return undefined;
  // "$$ for two" and "$$$" are not waited for.
  if (opener === "$$" && /^(?:\$|[).,;:]| \p{L}{2,} \p{L})/u.test(inner)) return undefined;
  if (close < 0) return cursor.viewIsComplete ? undefined : UNFINISHED;
  if (isSure ? inner.trim() === "" : !isDelimitedFormula(opener, inner)) return undefined;
  const length = close + closer.length;
  const content = isKept ? trimmed(0, view.slice(0, length)) : trimmed(opener.length, inner);
  if (opener === "\\(" || !cursor.startsLine) return { kind: "formula", length, content };
  const gap = NEXT_LINE.exec(view.slice(length))?.[0] ?? "";
  const next = view.charAt(length + gap.length);
  if (next === "" && !cursor.viewIsComplete) return UNFINISHED;
  return { kind: "formula", length, content, endsSentence: gap.includes("\n") && STARTS_SENTENCE.test(next) };
}

export const FORMULAS: Finder = {
  starts: "$\\`~",
  find(cursor: Cursor): Found {
    const view = cursor.view();
    const mayOpen = view === "$" || ENVIRONMENT_START.test(view) || (FENCE_START.test(view) && cursor.startsLine);
    if (mayOpen && !cursor.viewIsComplete) return UNFINISHED;
    const delimiters = delimitersAt(cursor, view);
    if (delimiters) return findDelimited(cursor, view, delimiters);
    return view.startsWith("$") ? findInline(cursor, view) : undefined;
  },
};
