export interface DateValue {
  /** As written: "02" is not "2002". */
  year?: string;
  month?: number;
  day?: number;
  /** Set where the month was written as a name, or the markup asks for an order. */
  order?: "month-first" | "day-first";
}
