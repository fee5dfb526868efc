export interface OrdinalValue {
  integer: string;
  /** The ending as written, in lower case, which may tell gender and number: "ª", "ères". */
  suffix?: string;
}
