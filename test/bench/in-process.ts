// One thread, one call a sentence, against Flite on the same sentences.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { readCases } from "../../scripts/accuracy/cases.js";
import { sentences } from "./inputs.js";
import { DIST, median, pathOf, scratch, whole } from "./tools.js";

const ROUNDS = 7;
const SENTENCES_A_ROUND = 30_000;

export async function inProcess({ corpus }) {
  const { normalize } = await import(join(DIST, "index.js"));
  const flite = join(scratch, "flite");
  execFileSync("cc", [
    "-O2",
    "-o",
    flite,
    pathOf("flite.c"),
    "-lflite_cmu_us_kal",
    "-lflite_usenglish",
    "-lflite_cmulex",
    "-lflite",
    "-lm",
  ]);
  const sets = [["generated", sentences(10_000)]];
  for (const file of corpus) sets.push([basename(file), readCases(file).map(({ input }) => input)]);

  for (const [name, texts] of sets) {
    const file = join(scratch, "sentences.txt");
    writeFileSync(file, `${texts.join("\n")}\n`);
    const passes = Math.ceil(SENTENCES_A_ROUND / texts.length);
    const ours = () => {
      const started = performance.now();
      for (let pass = 0; pass < passes; pass++) for (const text of texts) normalize({ text });
      return (1000 * passes * texts.length) / (performance.now() - started);
    };
    ours();
    const rounds = Array.from({ length: ROUNDS }, () => [ours(), Number(execFileSync(flite, [file, String(passes)]))]);
    const ratio = median(rounds.map(([own, theirs]) => own / theirs));
    const [own, theirs] = [0, 1].map((side) => whole(median(rounds.map((round) => round[side]))));
    console.log(`in process, ${name}: ${own} sentences/s; Flite ${theirs}; ratio ${ratio.toFixed(2)} (target 2)`);
  }
}
