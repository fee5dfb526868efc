// What the main thread and the stream thread tell each other. Each order but `close` gets one report.
import type { Fault, Problem } from "../problem.js";
import type { StreamOptions } from "../schemas/request.js";
import type { Output, StreamInput } from "./transcriber.js";

export type Order =
  /** `skip` messages have been sent for these inputs already. */
  | { type: "open"; options: StreamOptions; inputs: StreamInput[]; skip: number }
  | { type: "take"; inputs: StreamInput[] }
  /** The client has taken the last output, so the next may be made. */
  | { type: "next" }
  | { type: "close" };

export type Report =
  | { type: "output"; output: Output }
  /** The inputs are used up. */
  | { type: "done" }
  | { type: "failed"; problem: Problem; fault: Fault | undefined };

export type Addressed<Message> = Message & { id: number };
