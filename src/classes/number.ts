export type Sign = "+" | "-" | "±";

export interface NumberValue {
  sign?: Sign;
  /** ASCII digits as written, without grouping; empty in ".5". */
  integer: string;
  /** The digits after the decimal separator. */
  decimals?: string;
  grouped?: boolean;
}

const LONGEST_UNGROUPED = 15;

/** House style: a leading zero, or 16 digits and more without grouping, is read digit by digit. */
export function isDigitString({ integer, grouped }: NumberValue): boolean {
  return (integer.length > 1 && integer[0] === "0") || (!grouped && integer.length > LONGEST_UNGROUPED);
}
