export function pls(lexemes: string, attributes = 'xml:lang="en-US"') {
  return `<?xml version="1.0"?>
<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" alphabet="ipa" ${attributes}>${lexemes}</lexicon>`;
}

export function alias(grapheme: string, spoken: string) {
  return `<lexeme><grapheme>${grapheme}</grapheme><alias>${spoken}</alias></lexeme>`;
}
