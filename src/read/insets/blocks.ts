// Where skipped blocks end, and the code and tables that Markdown's own parser does not see.
import { type Cursor, UNFINISHED } from "../cursor.js";
import type { Closer, Finder, Found } from "./inset.js";

/** No closing mark is longer. */
const LONGEST_MARK = 64;

/** `source` is a pattern that more text can never undo a match of. */
export function closedBy(source: string): Closer {
  const mark = new RegExp(source, "gi");
  return (cursor: Cursor): boolean => {
    mark.lastIndex = cursor.index;
    const found = mark.test(cursor.text);
    cursor.index = found ? mark.lastIndex : Math.max(cursor.index, cursor.text.length - LONGEST_MARK);
    return found;
  };
}

/** Ends after the JSON object, or the list of them, that comes next. */
export function closedByJson(): Closer {
  let depth = 0;
  let sawObject = false;
  let inString = false;
  let escaped = false;
  return (cursor: Cursor): boolean => {
    while (!cursor.atEnd) {
      const char = cursor.take(1);
      if (escaped) escaped = false;
      else if (char === '"') inString = !inString;
      else if (inString) escaped = char === "\\";
      else if (char === "{" || char === "[") depth++;
      else if ((char === "}" || char === "]") && --depth <= 0 && sawObject) return true;
      sawObject ||= char === "{";
    }
    return false;
  };
}

/** A block that `opener` starts a line with. `unfinished` is the start of such an opener. */
function lineBlock(starts: string, opener: RegExp, unfinished: RegExp, closer: (opening: string) => string): Finder {
  return {
    starts,
    find(cursor: Cursor): Found {
      if (!cursor.startsLine) return undefined;
      const view = cursor.view();
      if (!cursor.viewIsComplete && unfinished.test(view)) return UNFINISHED;
      const opening = opener.exec(view)?.[0];
      return opening ? { kind: "skipped", length: opening.length, closer: closedBy(closer(opening)) } : undefined;
    },
  };
}

export const FENCED_CODE: Finder = lineBlock(
  "`~",
  /^(?:`{3,16}|~{3,16})(?=[^`~\r\n]*[\r\n])/,
  /^[`~]+[^`~\r\n]*$/,
  (run) => `[\\r\\n][ \\t]{0,16}${run}`,
);

export const PIPE_TABLES: Finder = lineBlock(
  "|",
  /^\|(?=.*\|[ \t]*\r?\n[ \t]*\|[ :]*-)/,
  /^\|.*(?:\r?\n?[ \t]*(?:\|[ :]*)?)$/,
  () => "(?=\\r?\\n[ \\t]{0,16}[^ \\t|])",
);

function htmlBlock(name: string): Finder {
  const opener = new RegExp(`^<${name}(?:\\s[^<>]*)?>`, "i");
  return lineBlock("<", opener, /^<[a-z]*(?:\s[^<>]*)?$/i, () => `</${name}>`);
}

export const HTML_CODE: Finder = htmlBlock("pre");
export const HTML_TABLES: Finder = htmlBlock("table");
