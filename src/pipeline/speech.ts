import type { StreamMessage } from "../api/answer.js";
import type { RequestOptions } from "../api/request.js";

type Send = (message: StreamMessage) => void;

/** Gives each sentence of a stream its `speech`, where the options name an engine. */
export function withSpeech({ engine }: RequestOptions, send: Send): Send {
  if (engine !== "plain") return send;
  return (message) => {
    if (message.type === "sentence") message.speech = message.text === "" ? [] : [message.text];
    send(message);
  };
}
