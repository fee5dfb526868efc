// Runs the code of docs/recipes.md with the packed library. The frameworks are too large to be dependencies.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { startApp } from "../http/support.js";
import { install, NPM_FLAGS, pack, run } from "./package.js";
import { ROOT } from "./service.js";

const FRAMEWORKS = ["@livekit/agents@1.9.0", "@livekit/rtc-node@0.13.34", "ai@6.0.347"];

const page = readFileSync(join(ROOT, "docs/recipes.md"), "utf8");
const { scratch, tarball } = await pack();
const project = join(scratch, "project");
await install(project, tarball);
await run(project, "npm", ["install", "--ignore-scripts", ...FRAMEWORKS, ...NPM_FLAGS]);

const write = (name, text) => writeFileSync(join(project, name), text);
const codeUnder = (heading) => /```\w+\n(.*?)```/s.exec(page.split(`\n## ${heading}\n`)[1])[1];

async function node(code, ...flags) {
  write("main.js", code);
  return (await run(project, process.execPath, [...flags, "main.js"])).stdout;
}

it("LiveKit's voice gets the speech, and its history the written text", async () => {
  copyFileSync(join(ROOT, "test/system/mocks/livekit.mjs"), join(project, "models.js"));
  write("recipe.js", codeUnder("LiveKit Agents for JavaScript"));
  const printed = await node(`
    import { voice } from "@livekit/agents";
    import { QUESTION, REPLY, Speaker, spoken } from "./models.js";
    import { session } from "./recipe.js";
    session.output.audio = new Speaker();
    await session.start({ agent: new voice.Agent({ instructions: "Help." }) });
    await session.generateReply({ userInput: QUESTION }).waitForPlayout();
    const isKept = session.history.items.some((item) => item.textContent === REPLY);
    await session.close();
    process.stdout.write(JSON.stringify({ spoken: spoken.join(""), isKept }), () => process.exit());`);
  expect(JSON.parse(printed)).toEqual({
    spoken: "You owe five dollars and twenty cents to the <spell>FBI</spell>.\n\nPay by May third. Call us",
    isKept: true,
  });
});

it("the AI SDK's text stream becomes requests for Polly", async () => {
  write("player.js", "export const play = console.log;");
  write(
    "models.js",
    `import { simulateReadableStream } from "ai";
    import { MockLanguageModelV3 } from "ai/test";
    const deltas = ["You owe $5", ".20. Th", "ank *you*."].map((delta) => ({ type: "text-delta", id: "1", delta }));
    const finish = { type: "finish", finishReason: { unified: "stop" }, usage: { inputTokens: {}, outputTokens: {} } };
    const chunks = [{ type: "text-start", id: "1" }, ...deltas, { type: "text-end", id: "1" }, finish];
    export const model = new MockLanguageModelV3({ doStream: async () => ({ stream: simulateReadableStream({ chunks }) }) });`,
  );
  expect((await node(codeUnder("Vercel AI SDK"))).trim().split("\n")).toEqual([
    "<speak>You owe five dollars and twenty cents.</speak>",
    '<speak>Thank <emphasis level="moderate">you</emphasis>.</speak>',
  ]);
});

it("the captions are what the comments say", async () => {
  const code = codeUnder("Captions and interruptions");
  expect(await node(code)).toBe(code.match(/(?<=\/\/ ).*\n/g).join(""));
});

it("the Lambda handler answers, and refuses by name", async () => {
  write("index.mjs", codeUnder("AWS Lambda"));
  const events = [
    { body: JSON.stringify({ text: "12 Katzen", lang: "de", engine: "polly" }) },
    { body: btoa(JSON.stringify({ text: "$5" })), isBase64Encoded: true },
    { body: JSON.stringify({ text: "Hi", engine: "azure" }) },
    { body: "{" },
  ];
  const printed = await node(
    `import { handler } from "./index.mjs";
    console.log(JSON.stringify(await Promise.all(${JSON.stringify(events)}.map(handler))));`,
    "--no-experimental-require-module",
  );
  expect(JSON.parse(printed).map(({ statusCode, body }) => [statusCode, JSON.parse(body)])).toMatchObject([
    [200, { speech: ["<speak>zwölf Katzen</speak>"] }],
    [200, { text: "five dollars" }],
    [400, { detail: expect.stringContaining('"voice"') }],
    [400, { code: "invalid-request" }],
  ]);
});

describe("the Python hooks", async () => {
  const open = await startApp();
  const locked = await startApp({ API_KEYS: "key" });
  copyFileSync(join(ROOT, "docs/examples/voice_hooks.py"), join(project, "voice_hooks.py"));

  /** The two classes stand for the frameworks', and only keep their arguments. */
  function python(url, body) {
    const program = `import asyncio, os
os.environ.update(NORMALIZER_URL="${url}", no_proxy="*")
CartesiaTTSService = AgentSession = dict
${codeUnder("Pipecat, and LiveKit Agents for Python")}
sentence = tts["text_transforms"][0][1]
stream = session["tts_text_transforms"][0]
async def main():
${body}
asyncio.run(asyncio.wait_for(main(), 30))`;
    return run(project, "python3", ["-c", program]);
  }

  const SENTENCE = '    print(await sentence("Pay **€5**.", "sentence"))';
  // The model goes on only once the first sentence is back.
  const STREAM = `    heard = asyncio.Event()
    async def model():
        for piece in ["It costs $6.", "", "75. It ope"]: yield piece
        await heard.wait()
        yield "ned in 1995."
    async for words in stream(model()):
        heard.set()
        print(words, end="")`;

  it("give the words of a sentence, and of a turn as it is written", async () => {
    expect((await python(open.url, SENTENCE)).stdout).toBe("Pay five euros.\n");
    expect((await python(open.url, STREAM)).stdout).toBe(
      "It costs six dollars and seventy five cents. It opened in nineteen ninety five.",
    );
  });

  it("keep the sentence, and fail the turn aloud, when they are refused", async () => {
    expect(await python(locked.url, SENTENCE)).toMatchObject({
      stdout: "Pay **€5**.\n",
      stderr: expect.stringContaining("401"),
    });
    await expect(python(locked.url, STREAM)).rejects.toThrow(/answered HTTP\/1.1 401/);
  });
});
