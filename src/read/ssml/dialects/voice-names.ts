// What the name of a vendor's voice tells.
import { canonicalTag } from "../../../api/language-tag.js";

/** "de-DE-KatjaNeural", "fr-FR-Wavenet-B", IBM's "es-ES_LauraV3Voice", and Microsoft's long "… (de-DE, KatjaNeural)". */
const LOCALE = /(?:^|^Microsoft .*\()(?<tag>[a-z]{2,3}(?:-[a-z]{4})?-[a-z]{2})(?:[-_]|, ?)\w/i;
const MULTILINGUAL = /Multilingual|DragonHD|Polyglot/i;
const AZURE_OR_IBM = /^Microsoft |Neural$|^[a-z]{2}-[A-Z]{2}_/;

/** The one language that the voice speaks. */
export function languageOfVoice(name: string): string | undefined {
  const tag = MULTILINGUAL.test(name) ? undefined : LOCALE.exec(name)?.groups?.tag;
  return tag && canonicalTag(tag);
}

export function isAzureOrIbmVoice(name: string): boolean {
  return AZURE_OR_IBM.test(name);
}
