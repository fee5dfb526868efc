// Start-up, what the other languages cost an English-only user, and memory over a million requests.
import { cpSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { randomFrom, request } from "../fuzz/inputs.js";
import { prompts } from "./inputs.js";
import { loadOf } from "./load.js";
import { DIST, median, pathOf, scratch, startServer, whole } from "./tools.js";

const STARTS = 11;
const SOAK_REQUESTS = 1_000_000;
const MOST_SOAK_ROUNDS = 200;

/** The build with every other language's code and data deleted. */
function englishOnlyBuild() {
  const root = join(scratch, "english-only");
  cpSync(DIST, join(root, "dist"), { recursive: true });
  for (const name of ["package.json", "openapi.yaml"]) cpSync(pathOf(`../../${name}`), join(root, name));
  symlinkSync(pathOf("../../node_modules"), join(root, "node_modules"));
  const code = join(root, "dist/on-demand");
  for (const file of readdirSync(code)) if (!/^(en|core|handover|chunk)\b/.test(file)) rmSync(join(code, file));
  const data = join(root, "dist/locale/data");
  for (const file of readdirSync(data, { recursive: true }))
    if (/\/(?!en\.)[^/]+\.json$/.test(file)) rmSync(join(data, file));
  return join(root, "dist");
}

async function firstAnswer(dist) {
  const server = await startServer(join(dist, "server.js"));
  const started = performance.now();
  const response = await fetch(`${server.url}/normalize`, { method: "POST", body: prompts(1)[0] });
  if (!response.ok) throw new Error(await response.text());
  const result = {
    readyMs: server.readyMs,
    answeredMs: server.readyMs + performance.now() - started,
    mb: server.residentMb(),
  };
  await server.stop();
  return result;
}

export async function startup() {
  const englishOnly = englishOnlyBuild();
  const rounds = [];
  for (let round = 0; round < STARTS; round++) rounds.push([await firstAnswer(DIST), await firstAnswer(englishOnly)]);
  const of = (key, side = 0) => median(rounds.map((round) => round[side][key]));
  console.log(
    `ready in ${whole(of("readyMs"))} ms (target 1,000), first answer at ${whole(of("answeredMs"))} ms, ${whole(of("mb"))} MB resident (target 120)`,
  );
  const ratio = (key) => (of(key) / of(key, 1)).toFixed(2);
  console.log(
    `against a build with English alone: ${ratio("answeredMs")} times the time, ${ratio("mb")} times the memory (target 1.1)`,
  );
}

export async function soak() {
  const { capabilities } = await import(join(DIST, "index.js"));
  const { languages } = capabilities();
  const texts = Array.from({ length: 80_000 }, (_, seed) => request(randomFrom(seed))).filter(
    (generated) => "text" in generated,
  );
  const load = loadOf(
    "soak",
    texts.map((generated, index) =>
      index % 2 ? generated : { ...generated, lang: languages[(index / 2) % languages.length].tag },
    ),
  );
  const server = await startServer(join(DIST, "server.js"));
  const samples = [];
  let sent = 0;
  for (let round = 0; sent < SOAK_REQUESTS && round < MOST_SOAK_ROUNDS; round++) {
    sent += (await load(server.url, 5)).requests;
    if (sent >= ((samples.length + 1) * SOAK_REQUESTS) / 5)
      samples.push(`${whole(server.residentMb())} MB at ${whole(sent)}`);
  }
  console.log(`resident over requests in ${languages.length} languages: ${samples.join("; ")}`);
  await server.stop();
}
