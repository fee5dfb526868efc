import { IncomingMessage } from "node:http";

export const STREAM_PATH: string = "/normalize/stream";

/**
 * Once a server listens for upgrades, Node hands it every request with an `Upgrade` header and stops reading the body.
 * Java's HTTP client and `curl --http2` offer `h2c` on ordinary POSTs, so only the stream's WebSocket may count as one.
 */
export class SelectiveUpgradeRequest extends IncomingMessage {
  declare private offersUpgrade: boolean | null;

  get upgrade(): boolean {
    if (!this.offersUpgrade) return false;
    if (this.method === "CONNECT") return true;
    const isStream = this.method === "GET" && this.url?.split("?", 1)[0] === STREAM_PATH;
    return isStream && this.headers.upgrade?.toLowerCase() === "websocket";
  }

  set upgrade(offered: boolean | null) {
    this.offersUpgrade = offered;
  }
}
