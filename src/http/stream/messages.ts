import { decode } from "../../read/decode.js";
import { ServiceError } from "../problem.js";
import { check, parseJson } from "../schemas/parse.js";
import { type ClientMessage, clientMessageSchema } from "../schemas/request.js";
import type { StreamInput } from "./transcriber.js";

export function isUnparsed(input: StreamInput): input is string | Uint8Array {
  return typeof input === "string" || input instanceof Uint8Array;
}

export function toMessage(input: StreamInput, lang: string | undefined): ClientMessage {
  if (!isUnparsed(input)) return input;
  const json = typeof input === "string" ? input : decode(input, undefined, lang);
  return check(clientMessageSchema, parseJson(json, "message"), "message");
}

/** The lines of an NDJSON body that arrives in arbitrary pieces. Blank lines are skipped. */
export class MessageLines {
  #pending = "";

  constructor(private readonly maxLength: number) {}

  get pendingLength(): number {
    return this.#pending.length;
  }

  *write(piece: string): Generator<string> {
    let from = 0;
    for (let end = piece.indexOf("\n"); end >= 0; end = piece.indexOf("\n", from)) {
      this.#append(piece.slice(from, end));
      from = end + 1;
      yield* this.endLine();
    }
    this.#append(piece.slice(from));
  }

  *endLine(): Generator<string> {
    const line = this.#pending;
    this.#pending = "";
    if (line.trim() !== "") yield line;
  }

  #append(text: string): void {
    this.#pending += text;
    if (this.#pending.length > this.maxLength) {
      const detail = `A message is longer than ${this.maxLength} characters (MAX_BODY_BYTES). Send it in pieces.`;
      throw new ServiceError(413, "body-too-large", detail);
    }
  }
}
