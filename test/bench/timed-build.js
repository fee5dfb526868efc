// One build of the library in a process of its own, so that two builds share no compiled code and no heap.
const { normalize } = await import(process.argv[2]);
let requests = [];

process.on("message", (message) => {
  requests = message.requests ?? requests;
  const started = performance.now();
  for (let pass = 0; pass < message.passes; pass++) for (const request of requests) normalize(request);
  process.send(performance.now() - started);
});
process.send("ready");
