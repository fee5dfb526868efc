const WELL_FORMED = /^(?:[a-z]{2,8}(?:-[a-z\d]{1,8})*|[ix](?:-[a-z\d]{1,8})+)$/;
/** Most tags are written so, and need no change. */
const USUAL = /^[a-z]{2,3}(?:-[A-Z]{2})?$/;
const LONGEST_TAG = 100;

/** A BCP 47 tag in its usual case ("EN_us" is "en-US"), or undefined if it is malformed. */
export function canonicalTag(tag: string): string | undefined {
  if (tag === "en-US" || USUAL.test(tag)) return tag;
  const lower = tag.trim().toLowerCase().replaceAll("_", "-");
  if (lower.length > LONGEST_TAG || !WELL_FORMED.test(lower)) return undefined;
  let inExtension = false;
  return lower
    .split("-")
    .map((subtag: string, index: number): string => {
      inExtension ||= subtag.length === 1;
      if (index === 0 || inExtension) return subtag;
      if (subtag.length === 2) return subtag.toUpperCase();
      return /^[a-z]{4}$/.test(subtag) ? subtag.charAt(0).toUpperCase() + subtag.slice(1) : subtag;
    })
    .join("-");
}
