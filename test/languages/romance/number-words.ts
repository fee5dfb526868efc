// Reads number words back into a value, from word lists of its own.

const LISTS = {
  es: {
    ones: "cero uno|un|una dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciseis diecisiete dieciocho diecinueve",
    tens: "veinte|veinti treinta cuarenta cincuenta sesenta setenta ochenta noventa",
    hundreds: "cien|ciento doscient* trescient* cuatrocient* quinient* seiscient* setecient* ochocient* novecient*",
    scales: { mil: 3, "millon|millones": 6, "billon|billones": 12 },
  },
  pt: {
    ones: "zero um|uma dois|duas tres quatro cinco seis sete oito nove dez onze doze treze catorze quinze dezesseis|dezasseis dezessete|dezassete dezoito dezenove|dezanove",
    tens: "vinte trinta quarenta cinquenta sessenta setenta oitenta noventa",
    hundreds: "cem|cento duzent* trezent* quatrocent* quinhent* seiscent* setecent* oitocent* novecent*",
    scales: { mil: 3, "milhao|milhoes": 6, "bilhao|bilhoes": 9, "trilhao|trilhoes|biliao|bilioes": 12 },
  },
  it: {
    ones: "zero uno|un|una due tre quattro cinque sei sette otto nove dieci undici dodici tredici quattordici quindici sedici diciassette diciotto diciannove",
    tens: "venti|vent trenta|trent quaranta|quarant cinquanta|cinquant sessanta|sessant settanta|settant ottanta|ottant novanta|novant",
    hundreds: "",
    scales: { "cento|cent(?=ott)": 2, "mille|mila": 3, "milione|milioni": 6, "miliardo|miliardi": 9 },
  },
  fr: {
    ones: "zero un|une deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize",
    tens: "vingt trente quarante cinquante soixante septante huitante|quatre-vingts|quatre-vingt nonante",
    hundreds: "",
    scales: { "cent|cents": 2, mille: 3, "million|millions": 6, "milliard|milliards": 9, "billion|billions": 12 },
  },
};

export function numberReader(language: keyof typeof LISTS) {
  const { ones, tens, hundreds, scales } = LISTS[language];
  const entries: { pattern: string; add?: bigint; times?: bigint }[] = [];
  const list = (words: string, first: number, step: number) => {
    for (const [index, forms] of words.split(" ").filter(Boolean).entries())
      for (const form of forms.split("|"))
        entries.push({ pattern: form.replace("*", "[oa]s"), add: BigInt(first + index * step) });
  };
  list(ones, 0, 1);
  list(tens, 20, 10);
  list(hundreds, 100, 100);
  for (const [forms, power] of Object.entries(scales))
    for (const pattern of forms.split("|")) entries.push({ pattern, times: 10n ** BigInt(power) });
  entries.sort((a, b) => b.pattern.length - a.pattern.length);
  const word = new RegExp(`${entries.map(({ pattern }) => `(${pattern})`).join("|")}|[ -](?:(?:y|e|et) )?`, "y");

  return (words: string) => {
    const plain = words.normalize("NFD").replace(/\p{M}/gu, "");
    const terms: bigint[] = [];
    for (word.lastIndex = 0; word.lastIndex < plain.length; ) {
      const match = word.exec(plain);
      if (!match) throw new Error(`Not a number: ${words}`);
      const { add, times } = entries[match.slice(1).findIndex(Boolean)] ?? {};
      if (add !== undefined) terms.push(add);
      if (times === undefined) continue;
      // A scale multiplies all the smaller terms before it.
      let count = 0n;
      while ((terms.at(-1) ?? times) < times) count += terms.pop() ?? 0n;
      terms.push((count || 1n) * times);
    }
    return terms.reduce((sum, term) => sum + term, 0n);
  };
}
