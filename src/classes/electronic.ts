export interface ElectronicValue {
  form: "url" | "email" | "handle" | "ip" | "file";
  /** Runs of letters, runs of digits, and single other characters. */
  parts: string[];
}
