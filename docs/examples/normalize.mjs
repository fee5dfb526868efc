// One request: node normalize.mjs [URL]
const base = process.argv[2] ?? "http://127.0.0.1:8080";

const response = await fetch(`${base}/normalize`, {
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify({ ssml: "<speak>Pay $5.</speak>" }),
});
const answer = await response.json();
if (!response.ok) throw new Error(answer.detail);
console.log(answer.text);
