// What the pool and its threads tell each other.
import type { Job, Outcome } from "./job.js";

export interface Assignment {
  id: number;
  job: Job;
  /** Run under the tight limits for an input of this size. */
  lightBytes: number | undefined;
  /** Not zero once the client has left. It is shared memory, because a busy thread reads no messages. */
  abandoned: Int32Array;
}

/** `wake` is for an abandoned job that waits for a lexicon. */
export type ToThread = Assignment | { wake: number };

export type FromThread = { id: number; outcome: Outcome } | { id: number; waiting: boolean };
