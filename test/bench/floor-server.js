// The least a server could do for the same request: Fastify, saxes, a split on spaces, an answer of the same shape,
// and the same log line. Plain JavaScript, so that it runs with no loader in its way.
import { randomUUID } from "node:crypto";
import Fastify from "fastify";
import { pino } from "pino";
import { SaxesParser } from "saxes";

const log = pino();
const app = Fastify({ genReqId: () => randomUUID() });
// The service's answer is longer by its numbers in words and its punctuation tokens; this evens the sizes out.
const padding = " ".repeat(Number(process.env.FLOOR_PADDING ?? 0));

function split(ssml) {
  const answer = { text: "", lang: "en-US", tokens: [], sentences: [], styles: [], marks: [], warnings: [] };
  const parser = new SaxesParser();
  let start = 0;
  parser.on("opentag", ({ name, attributes }) => {
    const end = parser.position;
    if (name === "mark")
      answer.marks.push({ name: attributes.name, token: answer.tokens.length, offset: answer.text.length, start, end });
    start = end;
  });
  parser.on("text", (text) => {
    for (const word of text.split(" ")) {
      if (word)
        answer.tokens.push({
          kind: "word",
          text: word,
          offset: answer.text.length,
          source: word,
          start,
          end: start + word.length,
        });
      answer.text += `${word} `;
      start += word.length + 1;
    }
  });
  parser.write(ssml).close();
  answer.text += padding;
  answer.sentences.push({ firstToken: 0, tokenCount: answer.tokens.length, paragraph: 0 });
  return answer;
}

app.get("/ready", () => ({ status: "ready" }));
app.post("/normalize", (request, reply) => {
  const started = performance.now();
  const body = JSON.stringify(split(request.body.ssml));
  reply.header("x-request-id", request.id).type("application/json; charset=utf-8").send(body);
  const ms = Math.round((performance.now() - started) * 100) / 100;
  const bytesIn = Number(request.headers["content-length"]);
  log.info(
    { id: request.id, method: "POST", route: "/normalize", status: 200, ms, bytesIn, bytesOut: body.length },
    "request",
  );
});
await app.listen({ host: process.env.HOST, port: Number(process.env.PORT) });
