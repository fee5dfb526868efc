import type { z } from "zod";

/** Optional keys made required at every depth: assignability alone would let a missing optional key pass. */
type Complete<T> = T extends object ? { [Key in keyof T]-?: Complete<T[Key]> } : T;
type Mutual<A, B> = [A, B] extends [B, A] ? true : false;
type Same<A, B> = Mutual<A, B> extends true ? Mutual<Complete<A>, Complete<B>> : false;

/** Passes a schema through, and fails to compile once the schema and `T` differ in any key. */
export function describing<T>(): <Schema extends z.ZodType<T>>(
  schema: Schema & (Same<z.output<Schema>, T> extends true ? unknown : "The schema and the type differ"),
) => z.ZodType<T> {
  return (schema: z.ZodType<T>): z.ZodType<T> => schema;
}
