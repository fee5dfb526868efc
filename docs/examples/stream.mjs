// A live stream over a chunked POST: node stream.mjs [URL]
import { once } from "node:events";
import { request } from "node:http";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";

const base = process.argv[2] ?? "http://127.0.0.1:8080";
// Any iterable of strings will do, such as a language model's output.
const pieces = ["It costs $6.", "75. It ope", "ned in 1995."];

const call = request(`${base}/normalize/stream`, { method: "POST", headers: { "content-type": "text/markdown" } });
Readable.from(pieces).pipe(call);

const [response] = await once(call, "response");
if (response.statusCode !== 200) throw new Error(JSON.parse(await text(response)).detail);
for await (const line of createInterface({ input: response })) {
  const message = JSON.parse(line);
  if (message.type === "sentence") console.log(message.text);
  if (message.type === "error") throw new Error(message.detail);
}
