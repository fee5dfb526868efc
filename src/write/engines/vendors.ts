// The vendors' own elements, each of which goes to its own engine only.
import { quote } from "../../api/errors.js";
import type { VendorWrapper } from "../../api/markup.js";
import { isNcName } from "../../read/xml/syntax.js";
import type { Attributes, Lack, VendorTable } from "./engine.js";

type Place = Exclude<keyof VendorTable, "roles">;

const PLACES: readonly Place[] = ["inPlace", "inVoice", "onceInVoice", "inHead", "lasting", "timeline"];

/** Where the engine takes the element. A table may ask for the value of its `name`: "amazon:effect drc". */
export function placeOf(table: VendorTable | undefined, { name, attributes }: VendorWrapper): Place | undefined {
  const isListed = (entry: string): boolean =>
    entry === name || (entry === `${name} ${attributes.name}` && Object.keys(attributes).length === 1);
  return PLACES.find((place) => table?.[place]?.some(isListed));
}

/** Without those whose prefix the request would not declare. */
export function attributesOf({ attributes }: VendorWrapper): Attributes {
  return Object.fromEntries(Object.entries(attributes).filter(([name]) => isNcName(name) || name === "xml:id"));
}

export function lackElement(lack: Lack, { name, attributes }: VendorWrapper, instead: string): void {
  const named = attributes.name === undefined ? "" : ` named ${quote(attributes.name)}`;
  lack(name === "voice" ? "has no voice effects" : `has no element ${quote(name)}${named}`, instead);
}
