/** Watches the work on one input. Either method may throw, which stops the work with that error. */
export interface Meter {
  /** The answer has grown by about this many characters of JSON. */
  grow(length: number): void;
  /** About this much memory is going to be taken at once. */
  expect(bytes: number): void;
}
