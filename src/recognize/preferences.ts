import type { RequestOptions } from "../api/request.js";

/** The options of a request that steer how text is recognized and said. */
export type Preferences = Readonly<
  Pick<RequestOptions, "emoji" | "skip" | "urls" | "letters" | "dateOrder" | "clock" | "leave">
>;
