// Nouns that follow a number. A compound has the gender of its last part, so these are matched as endings.
import { wordSet } from "../../shared/tables.js";

export const MASCULINE: ReadonlySet<string> = wordSet(`
  tag monat abend morgen mittag januar jänner februar feber märz april mai juni juli august september oktober november
  dezember advent euro cent dollar franken rappen rubel yen meter liter grad punkt platz rang stock versuch anruf termin
  artikel eintrag auftrag antrag vertrag betrag beitrag vortrag fehler treffer gast kunde patient student mensch kollege
  zeuge junge name buchstabe käse gedanke experte mann sohn bruder vater freund nutzer fahrer teilnehmer mitarbeiter
  besucher spieler lehrer schüler passagier zug flug bus wagen koffer halt stopp stop umstieg schritt teil abschnitt
  absatz satz band akt gang lauf sieg titel krieg kongress bezirk kreis weg ring raum saal tisch stuhl sitz schein brief
  bericht test kurs fall unfall anlauf schlag wurf schuss apfel löffel becher beutel tropfen hub kaffee tee saft wein
  hund baum stern film song wecker alarm timer kontakt kommentar vorschlag hinweis code coupon rabatt preis kauf verkauf
  besuch einsatz anschluss zugang schlüssel computer server drucker rechner kanal sender grund wert anteil monitor
  versand wechsel sommer winter herbst frühling jahrgang geburtstag fc sv club klub verein präsident kanzler könig
  finger zahn arm fuß kopf arzt ort stand block karton sack kasten ordner anhang download account tarif bon bonus
`);

export const NEUTER: ReadonlySet<string> = wordSet(`
  jahr jahrhundert jahrzehnt jahrtausend quartal semester mal kind baby paket stück zimmer bett ticket konto auto
  haus geschoss og ug gleis tor spiel rennen finale drittel viertel achtel kapitel buch bild foto video lied album wort
  ergebnis ereignis angebot produkt gerät modell element dokument medikament abonnement abo exemplar formular problem
  thema system programm projekt update level team mitglied land volk reich dorf hotel restaurant glas ei brot bier
  gramm kilo pfund prozent promille byte bit watt volt paar dutzend blatt fach feld fenster ende auge gebäude gemälde
  interesse zeichen treffen essen leben tier pferd rad fahrzeug flugzeug schiff taxi telefon handy gespräch geschenk
  gericht getränk menü ziel lebensjahr jubiläum festival konzert gebot gesetz stockwerk werk netz passwort los datum
  obergeschoss trimester bataillon regiment korps mädchen rezept depot profil
`);

export const FEMININE: ReadonlySet<string> = wordSet(`
  nacht nachricht mail sms person frau mutter tochter schwester uhr zahl nummer ziffer fahrt ankunft auskunft unterkunft
  antwort datei zeit arbeit art stadt wand hand tür bahn bank kraft wahl tour liga mark lira million milliarde billion
  dosis kapsel tafel regel gabel zwiebel kartoffel schachtel staffel insel formel app box pizza cola kamera firma
  gebühr steuer schicht sicht pflicht frist schrift last welt form spur figur kur notiz chance armee idee allee
  stunde minute sekunde woche etage klasse reihe runde hälfte auflage ausgabe ausfahrt etappe stufe phase folge seite
  straße tablette tasse flasche packung sinfonie symphonie rate mahnung impfung division generation republik
`);

/** Nouns that are ranked more often than they follow a number and a full stop. */
export const RANKED: ReadonlySet<string> = wordSet(`
  stock stockwerk etage obergeschoss og ug platz rang klasse liga bundesliga jahrhundert jh jhd jahrtausend quartal
  halbjahr halbzeit semester lebensjahr geburtstag jahrestag jubiläum spieltag auflage advent weltkrieg versuch mal
  mahnung rate runde etappe staffel reihe preis bezirk fc minute sinfonie symphonie schwangerschaftswoche ssw ausfahrt
  stelle linie wahl instanz generation hilfe hälfte lesung
`);

/** After these a number is a name, and counts nothing: "Gleis 1 Richtung Köln". */
export const LABELS: ReadonlySet<string> = wordSet(`
  nummer nr gleis bahnsteig steig gate terminal halle raum zimmer saal haus platz sitz reihe wagen linie bus tram route
  seite kapitel abschnitt absatz artikel paragraf paragraph satz band teil folge staffel episode schritt stufe level
  phase punkt ziffer taste option variante version klasse gruppe kategorie typ zone tor schalter kasse ebene etage
  station kanal programm tabelle abbildung anlage anhang frage aufgabe lektion formel faktor note rang top flug zug
  modell größe position tisch kabine aufzug eingang ausgang pflegegrad steuerklasse woche kw runde psalm vers zeile
`);
