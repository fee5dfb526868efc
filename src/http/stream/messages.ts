import { ServiceError } from "../problem.js";
import { check, parseJson } from "../schemas/parse.js";
import { type ClientMessage, clientMessageSchema } from "../schemas/request.js";

export function parseMessage(json: string): ClientMessage {
  return check(clientMessageSchema, parseJson(json, "message"), "message");
}

/** The messages of an NDJSON body that arrives in arbitrary pieces. Blank lines are skipped. */
export class MessageLines {
  #pending = "";

  constructor(private readonly maxLength: number) {}

  *write(piece: string): Generator<ClientMessage> {
    let from = 0;
    for (let end = piece.indexOf("\n"); end >= 0; end = piece.indexOf("\n", from)) {
      this.#append(piece.slice(from, end));
      from = end + 1;
      yield* this.endLine();
    }
    this.#append(piece.slice(from));
  }

  *endLine(): Generator<ClientMessage> {
    const line = this.#pending;
    this.#pending = "";
    if (line.trim() !== "") yield parseMessage(line);
  }

  #append(text: string): void {
    this.#pending += text;
    if (this.#pending.length > this.maxLength) {
      const detail = `A message is longer than ${this.maxLength} characters (MAX_BODY_BYTES). Send it in pieces.`;
      throw new ServiceError(413, "body-too-large", detail);
    }
  }
}
