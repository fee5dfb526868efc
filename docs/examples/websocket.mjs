// A live stream over a WebSocket: node websocket.mjs [URL]
// WebSocket is built into browsers and Node.js 22; on Node.js 20 add --experimental-websocket.
const base = process.argv[2] ?? "http://127.0.0.1:8080";
const pieces = ["It costs $6.", "75. It ope", "ned in 1995."];

const socket = new WebSocket(`${base.replace(/^http/, "ws")}/normalize/stream?format=markdown`);
socket.onopen = () => {
  for (const text of pieces) socket.send(JSON.stringify({ type: "text", text }));
  socket.send(JSON.stringify({ type: "end" }));
};
socket.onmessage = ({ data }) => {
  const message = JSON.parse(data);
  if (message.type === "sentence") console.log(message.text);
  if (message.type === "error") throw new Error(message.detail);
};
socket.onerror = () => {
  throw new Error("The stream could not be opened, or broke off.");
};
