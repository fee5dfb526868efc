// What a language model writes for itself or for its host: reasoning, tool calls and control tokens.
import { type Cursor, UNFINISHED } from "../cursor.js";
import { closedBy, closedByJson } from "./blocks.js";
import type { Closer, Finder, Found } from "./inset.js";

const BLOCK_NAME =
  "(?:[a-z]{1,12}:)?(?:think(?:ing)?|thoughts?|reasoning|reflection|scratch_?pad|inner_monologue|" +
  "tool[_-]?(?:calls?|use|code|response|results?|outputs?)|function_(?:calls?|results?|response)|invoke(?= name))";
const BLOCK_TAG = new RegExp(
  `^<(?<name>${BLOCK_NAME}|function(?==))(?:=[\\w.-]{1,64}|\\s[^<>=]{1,32}=[^<>]{1,200}?)?\\s?(?<empty>/)?>`,
  "i",
);
const BLOCK_TAG_START = new RegExp(`^<(?:${BLOCK_NAME}|invoke|function)[\\s=][^<>]{0,240}$`, "i");
/** Some models write these with full-width bars. */
const BAR = "[|｜]";
const TURN_END = `<${BAR}(?:end|call|return|eo[mt]_id|im_end)${BAR}>`;

/** Opening marks that are no tags, each with the pattern of its closing mark. */
const MARKED_BLOCKS: readonly (readonly [RegExp, string])[] = [
  [/^\[THINK\]/, "\\[/THINK\\]"],
  [/^\[TOOL_RESULTS\]/, "\\[/TOOL_RESULTS\\]"],
  [/^◁think▷/, "◁/think▷"],
  [/^<<SYS>>/, "<</SYS>>"],
  [/^<\|begin_of_thought\|>/, "<\\|end_of_thought\\|>"],
  [/^<\|START_(?:THINKING|ACTION)\|>/, "<\\|END_(?:THINKING|ACTION)\\|>"],
  [/^<[|｜]tool[_▁]calls[_▁](?:section_)?begin[|｜]>/, `<${BAR}tool[_▁]calls[_▁](?:section_)?end${BAR}>`],
  [/^<[|｜]tool[_▁]call[_▁](?:begin|start)[|｜]>/, `<${BAR}tool[_▁]call[_▁]end${BAR}>`],
  [/^<\|python_tag\|>|^<\|channel\|>(?:analysis|commentary to=)/, TURN_END],
];
const JSON_CALL = /^(?:\[TOOL_CALLS\]|<\|tool_call\|>)(?=\s{0,8}(?:[\w.-]{1,64}(?:\[ARGS\])?)?\[?\s{0,8}\{)/;

const ROLE = "(?:assistant|user|system|model|tool|ipython|final|commentary)(?![\\p{L}\\d])";
const CONTROL_TOKEN = new RegExp(
  `^(?:<(?:\\|(?:im_start|start|start_header_id|channel)\\||start_of_turn)>(?:${ROLE})?` +
    `|<${BAR}/?[A-Za-z][\\w▁]{1,40}${BAR}>|<(?:end_of_turn|[be]os)>|\\[/?(?:INST|TOOL_CALLS)\\]|\\[/THINK\\]|◁/think▷)`,
  "u",
);
/** What came before it has been spoken by then, so only the tag can be left out. */
const STRAY_END_TAG = new RegExp(`^</${BLOCK_NAME}\\s?>`, "i");

const MARK_START = /^(?:<<?[\w|｜▁:/-]{0,48}>?|<\/[\w:-]{1,48}\s|\[\/?[A-Z_]{0,16}|◁[/a-z]{0,6})$/;
/** Marks whose meaning depends on the word or the bracket after them. */
const MARK_WITH_SEQUEL =
  /^(?:<(?:\|(?:im_start|start|start_header_id|channel)\||start_of_turn)>[a-z]{0,10}(?: t?o?)?|(?:\[TOOL_CALLS\]|<\|tool_call\|>)\s{0,8}[\w.-]{0,64}(?:\[[ARGS]{0,4}\]?)?\[?\s{0,8})$/;

/** "the <think> tag" speaks of a tag, and opens no block. */
const BEFORE_MENTION = /(?:[\p{L},] |["'“‘`(*])$/u;
const AFTER_MENTION = /^(?: \p{Ll}|[.,;:?!"'”’`)*])/u;
const BETWEEN_MENTIONS = /^\W*(?:\w{1,3}\W+)?$/;

function block(length: number, closer: Closer, view: string): Found {
  return { kind: "skipped", length, closer, isMarkup: view.startsWith("<") };
}

function findTagBlock(cursor: Cursor, view: string): Found {
  const tag = BLOCK_TAG.exec(view);
  if (!tag) return undefined;
  const { length } = tag[0];
  if (tag.groups?.empty) return { kind: "skipped", length, isMarkup: true };
  const endTag = `</${tag.groups?.name}\\s?>`;
  if (BEFORE_MENTION.test(cursor.behind())) {
    const rest = view.slice(length);
    if (rest.length < 2 && !cursor.viewIsComplete) return UNFINISHED;
    if (AFTER_MENTION.test(rest)) {
      const end = rest.search(new RegExp(`${endTag}|[\\r\\n]`, "i"));
      if (end < 0) return cursor.viewIsComplete ? undefined : UNFINISHED;
      if (rest[end] !== "<" || BETWEEN_MENTIONS.test(rest.slice(0, end))) return undefined;
    }
  }
  return block(length, closedBy(endTag), view);
}

/** One pattern that spares ordinary tags and brackets all the others. */
const MAY_BE_MARK = new RegExp(
  `^(?:</?(?:${BLOCK_NAME}|invoke|function|start_of|end_of|[be]os)|<[<|｜]|\\[/?[TI]|◁)`,
  "i",
);

function findReasoning(cursor: Cursor): Found {
  const view = cursor.view();
  const mayGoOn = !cursor.viewIsComplete;
  if (mayGoOn && MARK_START.test(view) && (view.startsWith("<<") || !view.endsWith(">"))) return UNFINISHED;
  if (!MAY_BE_MARK.test(view)) return undefined;
  if (mayGoOn && (BLOCK_TAG_START.test(view) || MARK_WITH_SEQUEL.test(view))) return UNFINISHED;
  for (const [opener, closer] of MARKED_BLOCKS) {
    const opening = opener.exec(view)?.[0];
    if (opening) return block(opening.length, closedBy(closer), view);
  }
  const call = JSON_CALL.exec(view)?.[0];
  if (call) return block(call.length, closedByJson(), view);
  const token = CONTROL_TOKEN.exec(view)?.[0];
  if (token) return { kind: "skipped", length: token.length, isMarkup: token.startsWith("<") };
  const stray = STRAY_END_TAG.exec(view)?.[0];
  if (stray) return { kind: "skipped", length: stray.length, isMarkup: true };
  return findTagBlock(cursor, view);
}

export const REASONING: Finder = { starts: "<[◁", find: findReasoning };

/** `<s>` and `</s>`, where they are no elements. "file<s>" is a plural. */
export const SEQUENCE_MARKS: Finder = {
  starts: "<",
  find(cursor: Cursor): Found {
    const mark = /^<\/?s>/.exec(cursor.view())?.[0];
    return mark && (mark === "</s>" || cursor.startsLine || cursor.behind().endsWith(">"))
      ? { kind: "skipped", length: mark.length }
      : undefined;
  },
};
