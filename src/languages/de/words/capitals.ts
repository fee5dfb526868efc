import { wordSet } from "../../shared/tables.js";

/** Short words in capitals that are said as words: acronyms, and what people shout. */
export const SAID_AS_WORDS: ReadonlySet<string> = wordSet(`
  TÜV PIN TAN SIM DAX UNO DIN ISO RAM ROM LAN GAU BIC ZOB MAN GIF ZIP APP WEB FAX TOP PRO MAX NEW BOX ABO WLAN
  JA NEU NIE NUR UND DER DIE DAS DEN DEM DES EIN IST BIN WAR HAT MIT VON VOM FÜR AUF AUS BEI BIS VOR ZUM ZUR WIR SIE ICH
  IHR UNS MIR DIR WIE WAS WER GUT TAG NUN ALS ALT ROT TOR TÜR WEG LOS HER HIN OFT SEI TUN MAL UHR EIS BUS ZUG ORT ENDE
  AN AB AM IM IN ZU UM SO DU ES ER DA OB WO OH
`);

/** Longer initialisms that could be pronounced, but are not. */
export const SPELLED: ReadonlySet<string> = wordSet(`
  ADAC ADFC ADHS AGBS DSGVO EDV HDMI OECD USB ISBN ISDN IAEA IAEO MESZ DLRG EUGH UKW ÖAMTC ASVG RWTH ETH EPFL ADSL OSZE IEEE
`);

/** Initialisms with small letters in them. */
export const MIXED_CASE: ReadonlySet<string> = wordSet(`
  GmbH gGmbH mbH KGaA GbR AfD StVO StGB StPO EuGH Kfz Lkw Pkw VfB VfL pH eG
`);

/** Names of rulers and popes, after which a Roman numeral is an ordinal. */
export const RULERS: ReadonlySet<string> = wordSet(`
  Albert Albrecht Alexander Alfons August Benedikt Bonifatius Carl Charles Christian Clemens Edward Eduard Felipe
  Ferdinand Franz Frederik Friedrich Georg George Gregor Gustav Gustaf Harald Heinrich Henry Innozenz Iwan Jakob James
  Johann Johannes Josef Joseph Julius Karl Konrad Konstantin Leo Leopold Lothar Louis Ludwig Maximilian Mehmed Napoleon
  Nikolaus Otto Paul Peter Philipp Pius Ramses Richard Rudolf Sixtus Urban Viktor Wilhelm William
`);

export const QUEENS: ReadonlySet<string> = wordSet(`
  Anna Anne Elisabeth Elizabeth Isabella Johanna Katharina Kleopatra Margarethe Margrethe Maria Mary Victoria Viktoria
`);

/** Towns that make the number before them a postal code, with no street to show it. */
export const TOWNS: ReadonlySet<string> = wordSet(`
  Berlin Hamburg München Köln Frankfurt Stuttgart Düsseldorf Leipzig Dortmund Essen Bremen Dresden Hannover Nürnberg
  Duisburg Bochum Wuppertal Bielefeld Bonn Münster Mannheim Karlsruhe Augsburg Wiesbaden Aachen Kiel Magdeburg Freiburg
  Mainz Lübeck Erfurt Rostock Kassel Potsdam Saarbrücken Heidelberg Schwerin Wien Graz Linz Salzburg Innsbruck Klagenfurt
  Zürich Genf Basel Bern Lausanne Winterthur Luzern Vaduz
`);
