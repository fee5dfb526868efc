// The words after which a Roman numeral is one. All are in lower case.
import { wordSet } from "../../shared/tables.js";

/** "Chapter IV" is chapter four. */
export const NUMBERED_THINGS: ReadonlySet<string> = wordSet(`
  chapter chapters chap ch part parts pt volume volumes vol vols book books act scene section sect article title canto
  psalm sonnet letter lecture lesson story plate figure fig table appendix annex schedule phase stage type class grade
  level tier category division group series episode round war bowl mark mk no number page corollary proposition prop
  theorem rule note essay ode stanza verse unit module factor apollo vatican fantasy wrestlemania olympiad district region`);

/** After these a single letter is as likely to be itself: "the letter X", "factor X", "Mark I think". */
export const LETTERED_THINGS: ReadonlySet<string> = wordSet(
  "letter story note rule number no page mark group series unit table figure type factor round lesson",
);

export const ROYAL_TITLES: ReadonlySet<string> = wordSet(
  "king queen pope emperor empress tsar czar sultan prince princess duke pharaoh kaiser shah count earl patriarch",
);

/** "Henry VIII" is Henry the eighth. */
export const REGNAL_NAMES: ReadonlySet<string> = wordSet(`
  abbas abdullah adolf adrian afonso ahmed albert alexander alexios alexius alfonso alphonso amadeus amenhotep andrew
  antiochus artaxerxes augustus baldwin basil bayezid benedict boniface boris callixtus carl carlos casimir catherine
  celestine charles christian clement cleopatra conrad constantine constantius cosimo cyrus darius david edmund edward
  elizabeth emmanuel eric erik eugene eugenius faisal felipe felix ferdinand francis franz frederic frederick frederik
  friedrich george gregory gustaf gustav gustavus haakon harald harold hassan heinrich henri henry honorius innocent
  isabella ivan james joao john joseph juan julius justinian karl ladislaus leo leopold louis ludwig magnus mahmud
  malcolm manuel margaret margrethe martin mary maximilian mehmed mehmet michael mohammed muhammad murad mustafa napoleon
  nicholas olaf oscar otho otto paul pedro peter philip philippe pius ptolemy rama rameses ramesses ramses richard robert
  roger rudolf rudolph sancho selim seti sigismund sixtus stephen suleiman sylvester theodore theodosius thutmose umberto
  urban valdemar victor vladimir wenceslaus wilhelm willem william xerxes`);
