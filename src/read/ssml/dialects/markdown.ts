import type { ElementRule } from "../frame.js";

export const MARKDOWN: ElementRule = { open: () => undefined };
