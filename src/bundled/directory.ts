// The lexicon directory of a bundle that is not built for Node.js.

function refuse(): Promise<never> {
  return Promise.reject(new Error("a lexicon directory needs Node.js, and this bundle was built for another platform"));
}

export { refuse as locateFile, refuse as readLexiconFile };
