// The words that tell an inset from its look-alikes. They are in lower case, and serve whatever the language.

function words(...lists: string[]): ReadonlySet<string> {
  return new Set(lists.join(" ").split(" "));
}

/** What follows these is a key or a choice: "press [1]". */
export const KEY_WORDS: ReadonlySet<string> = words(
  "press pressing pressed dial hit tap click push enter type reply select choose pick option options key keys",
  "button pulse pulsa presione presiona marque marca oprima opción tecla appuyez tapez composez touche choisissez",
  "drücken drücke wählen wähle taste premi premere digita tasto opzione pressione digite aperte opção druk toets kies",
  "tryck välj naciśnij wybierz нажмите выберите",
);

/** A number in brackets after one of these is a part of the sentence: "on [1, 5]", "see page [2]". */
export const LEADING_WORDS: ReadonlySet<string> = words(
  "a an the in on of to at by for from with over into between within than as like and or nor not is are was were be",
  "see per if then equals becomes gives returns return prints yields get gets have has had given sort reverse contains",
  "interval intervals range domain segment list lists array arrays vector set tuple pair point matrix shape index",
  "indices numbers values sequence input output answer number no item step page chapter section figure table line",
  "issue version rated picked chose selected pressed entered merge room gate platform question ref reference references equation",
  "el la los las en de del y o es un una le les sur dans et ou est à du der die das den im auf und oder ist von sie",
  "il di e è em no na ou intervalo intervalle intervall intervallo lista liste в на и или из",
);

/** After a number these show that it counts nothing. */
export const LINKING_WORDS: ReadonlySet<string> = words(
  "and but while whereas which that because although though so with as is are was were has have had",
);

/** Names that programs give to lists: "args[1]". */
export const LIST_NAMES: ReadonlySet<string> = words(
  "arr array list lst args argv nums numbers items values vals row rows col cols matrix mat grid vec vector dp xs",
  "buf buffer str parts tokens lines fields keys stack queue tuple data result results foo bar shape match",
);

/** A raised 2 or 3 after one of these is a power. */
export const QUANTITY_WORD: RegExp =
  /^(?:(?:kilo|centi|milli|deci|zenti)?m[eè]t(?:er|re|ro|ri)s?|inch(?:es)?|f(?:oo|ee)t|miles?|yards?|yds|units?|sec(?:ond)?s?|min|mol|rad|(?:sin|cos|tan|cot|csc)h?|log|chi|sigma|radius|diameter|side|edge|length|width|height|base|speed|velocity|distance|time|(?:кило|санти)?метр\p{L}*)$/iu;

/** After a power these go on with the arithmetic. */
export const ARITHMETIC_WORDS: ReadonlySet<string> = words(
  "is equals plus minus times divided over mod modulo and or by ist es est gives",
);

/** "pre- and post-war": the hyphen before one of these waits for a later word. */
export const CONJUNCTIONS: ReadonlySet<string> = words("and or und oder bzw sowie och eller og ou");

/** Words that start or end a compound, and hardly ever are a mere syllable. */
export const COMPOUND_STARTS: ReadonlySet<string> = words(
  "self well half high long short full cross semi quasi anti twenty thirty forty fifty sixty seventy eighty ninety",
  "two three first second third vingt trente quarante cinquante soixante dix",
);
export const COMPOUND_ENDS: ReadonlySet<string> = words(
  "based known friendly free related term old driven owned oriented specific year quality scale level class",
  "vous nous même",
);
/** These make one word of any start: "high-er", "self-ish". */
export const SUFFIXES: ReadonlySet<string> = words("er est ly ish less ing ed ness way ways teen");
