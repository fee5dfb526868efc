import { IncomingMessage } from "node:http";
import { responseInProgress } from "../exchange.js";

export const STREAM_PATH: string = "/normalize/stream";

/**
 * Once a server listens for upgrades, Node hands it every request with an `Upgrade` header and stops reading the body.
 * Java's HTTP client and `curl --http2` offer `h2c` on ordinary POSTs, so only the stream's WebSocket may count as one.
 */
export class SelectiveUpgradeRequest extends IncomingMessage {
  // Declared only: the base constructor calls the setter before any field of this class would exist.
  declare private offered: boolean | null;
  declare private accepted: boolean | undefined;

  /** Node first asks once the headers are complete, and that answer stands. */
  get upgrade(): boolean {
    if (!this.offered) return false;
    this.accepted ??= this.method === "CONNECT" || this.opensStream();
    return this.accepted;
  }

  set upgrade(offered: boolean | null) {
    this.offered = offered;
  }

  /** A socket cannot be handed over while an earlier, pipelined request is being answered on it. */
  private opensStream(): boolean {
    const isStream = this.method === "GET" && this.url?.split("?", 1)[0] === STREAM_PATH;
    return isStream && this.headers.upgrade?.toLowerCase() === "websocket" && !responseInProgress(this.socket);
  }
}
