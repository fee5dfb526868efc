export interface CharactersValue {
  /** Characters, each with its combining marks. A pause (a comma) parts the groups. */
  groups: string[][];
  /** Tell capitals, accents and spaces too. */
  glyphs?: boolean;
}
