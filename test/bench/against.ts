// This build against another one, on the same inputs in alternating rounds.
import { fork } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { prompts, sentences } from "./inputs.js";
import { DIST, median, pathOf } from "./tools.js";

const ROUND_MS = 60;
const WARMING_ROUNDS = 60;
const ROUNDS = 41;

async function start(dist: string) {
  const child = fork(pathOf("timed-build.js"), [join(dist, "index.js")], { execArgv: [] });
  await once(child, "message");
  return child;
}

async function time(child, message) {
  child.send(message);
  return (await once(child, "message"))[0];
}

function readRequests(file: string) {
  const lines = readFileSync(file, "utf8").trim().split("\n");
  return lines
    .map((line) => JSON.parse(line))
    .map(({ ssml, text, markdown, lang }) => ({ ssml, text, markdown, lang }));
}

async function ratioOn(requests, other: string) {
  const builds = [await start(other), await start(DIST)];
  for (const build of builds) await time(build, { requests, passes: 2 });
  const passes = Math.ceil(ROUND_MS / (await time(builds[0], { passes: 1 })));
  const ratios = [];
  for (let round = -WARMING_ROUNDS; round < ROUNDS; round++) {
    const ratio = (await time(builds[0], { passes })) / (await time(builds[1], { passes }));
    if (round >= 0) ratios.push(ratio);
  }
  for (const build of builds) build.kill();
  return median(ratios);
}

export async function against({ corpus, other }) {
  if (!other) return;
  const sets = [
    ["generated sentences", sentences(3000).map((text) => ({ text }))],
    ["generated prompts", prompts(1500).map((ssml) => ({ ssml }))],
    ...corpus.map((file) => [basename(file), readRequests(file)]),
  ];
  for (const [name, requests] of sets)
    console.log(`${name}: ${(await ratioOn(requests, resolve(other))).toFixed(2)} times the other build's speed`);
}
