// A Hunspell dictionary, as the `dictionary-*` packages have it, with each entry's suffixes applied.
import { readFileSync } from "node:fs";

export interface Entry {
  readonly lemma: string;
  readonly flags: string;
  /** What some dictionaries say of an entry after a tab: "[CAT=nc,G=f,N=s]". */
  readonly notes?: string;
  /** With the lemma. */
  readonly forms: readonly string[];
  /** The forms that each flag makes, where a flag tells the case. */
  readonly byFlag?: ReadonlyMap<string, readonly string[]>;
}

interface Suffix {
  readonly strip: string;
  readonly add: string;
  readonly condition: RegExp;
}

const NOTHING = "0";

export function packageFile(name: string, file: string): string {
  return readFileSync(`node_modules/${name}/${file}`, "utf8");
}

function suffixesOf(affixes: string): Map<string, Suffix[]> {
  const suffixes = new Map<string, Suffix[]>();
  for (const line of affixes.split("\n")) {
    const [kind, flag = "", strip = "", add = "", condition] = line.trim().split(/\s+/);
    if (kind !== "SFX" || !condition) continue;
    const suffix = {
      strip: strip === NOTHING ? "" : strip,
      add: add === NOTHING ? "" : add.replace(/\/.*/, ""),
      condition: new RegExp(`${condition}$`, "u"),
    };
    suffixes.set(flag, [...(suffixes.get(flag) ?? []), suffix]);
  }
  return suffixes;
}

/** For dictionaries whose flags are single characters. */
export function* entriesOf(name: string): Generator<Entry> {
  const suffixes = suffixesOf(packageFile(name, "index.aff"));
  for (const line of packageFile(name, "index.dic").split("\n").slice(1)) {
    const [entry = "", notes] = line.trim().split("\t");
    const [lemma = "", flags = ""] = entry.split("/");
    const inflected = (flag: string): string[] =>
      (suffixes.get(flag) ?? [])
        .filter(({ strip, condition }) => lemma.endsWith(strip) && condition.test(lemma))
        .map(({ strip, add }) => lemma.slice(0, lemma.length - strip.length) + add);
    const byFlag = new Map([...flags].map((flag) => [flag, inflected(flag)]));
    if (lemma) yield { lemma, flags, notes, forms: [...new Set([lemma, ...[...byFlag.values()].flat()])], byFlag };
  }
}
