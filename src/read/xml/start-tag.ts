// saxes parses each start tag. Given as an empty tag it leaves no state behind, so all documents share one parser,
// which costs more to build than a short prompt does to read.
import { SaxesParser, type SaxesTagPlain } from "saxes";
import { quote } from "../../api/errors.js";
import { malformed } from "./syntax.js";

export interface StartTag {
  name: string;
  attributes: Record<string, string>;
  attributeNames: string[];
}

let tag: SaxesTagPlain | undefined;
let attributeNames: string[] = [];
let saxes = createSaxes();

function createSaxes(): SaxesParser<{ xmlns: false; fragment: true; position: false }> {
  const parser = new SaxesParser({ xmlns: false, fragment: true, position: false });
  parser.on("attribute", ({ name }): number => attributeNames.push(name));
  parser.on("opentag", (parsed: SaxesTagPlain): void => {
    tag = parsed;
  });
  return parser;
}

export function parseStartTag(source: string, selfClosing: boolean, position: number): StartTag {
  attributeNames = [];
  try {
    saxes.write(selfClosing ? source : `${source.slice(0, -1)}/>`);
    if (!tag) throw new Error("it is not a start tag.");
    return { name: tag.name, attributes: tag.attributes, attributeNames };
  } catch (error) {
    saxes = createSaxes();
    const reason = error instanceof Error ? error.message : String(error);
    throw malformed(`The tag ${quote(source)} is not well-formed: ${reason}`, position);
  } finally {
    tag = undefined;
  }
}
