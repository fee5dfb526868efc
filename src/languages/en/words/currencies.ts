import { type NounForms, nounForms } from "./units.js";

export interface CurrencyWords {
  /** What tells it from others of its name: "Canadian". */
  readonly country: string;
  readonly major: NounForms;
  readonly minor?: NounForms;
}

/** A row is "major unit, minor unit: CODE country; ...". Withdrawn currencies that are not here are named by CLDR. */
const FAMILIES = `
dollar, cent: USD U S; AUD Australian; BBD Barbados; BMD Bermudian; BSD Bahamian; BZD Belize; CAD Canadian; FJD Fijian; GYD Guyanese; HKD Hong Kong; JMD Jamaican; KYD Cayman Islands; LRD Liberian; NAD Namibian; NZD New Zealand; SBD Solomon Islands; SGD Singapore; SRD Surinamese; TTD Trinidad and Tobago; TWD New Taiwan; XCD East Caribbean; ZWL Zimbabwean; USN next day U S
dollar, sen/sen: BND Brunei
euro, cent: EUR; CHE W I R
pound, penny/pence: GBP British; FKP Falkland Islands; GIP Gibraltar; SHP Saint Helena; IEP Irish
pound, piastre: EGP Egyptian; LBP Lebanese; SDG Sudanese; SSP South Sudanese; SYP Syrian
peso, centavo: ARS Argentine; CLP Chilean; COP Colombian; CUP Cuban; CUC Cuban convertible; DOP Dominican; MXN Mexican; PHP Philippine
peso, centésimo: UYU Uruguayan
franc, centime: CHF Swiss; BIF Burundian; CDF Congolese; DJF Djiboutian; GNF Guinean; KMF Comorian; RWF Rwandan; XAF Central African C F A; XOF West African C F A; XPF C F P; FRF French; BEF Belgian; CHW W I R
rupee, paisa/paise: INR Indian; NPR Nepalese; PKR Pakistani
rupee, cent: LKR Sri Lankan; MUR Mauritian; SCR Seychellois
dinar, fils/fils: BHD Bahraini; IQD Iraqi; JOD Jordanian; KWD Kuwaiti
dinar, centime: DZD Algerian
dinar, dirham: LYD Libyan
dinar, para: RSD Serbian
dinar, millime: TND Tunisian
dirham, fils/fils: AED U A E
dirham, centime: MAD Moroccan
rial, dinar: IRR Iranian
rial, baisa/baisa: OMR Omani
rial, fils/fils: YER Yemeni
riyal, dirham: QAR Qatari
riyal, halala: SAR Saudi
shilling, cent: KES Kenyan; SOS Somali; TZS Tanzanian; UGX Ugandan
krone/kroner, øre/øre: DKK Danish; NOK Norwegian
krona/kronor, öre/öre: SEK Swedish
króna/krónur: ISK Icelandic
koruna, haler: CZK Czech
ruble, kopeck: RUB Russian; BYN Belarusian
hryvnia, kopiyka: UAH Ukrainian
yen/yen: JPY Japanese
yuan/yuan, fen/fen: CNY Chinese
won/won, chon/chon: KRW South Korean; KPW North Korean
guilder, cent: ANG Netherlands Antillean; XCG Caribbean; NLG Dutch
florin, cent: AWG Aruban
leu/lei, ban/bani: RON Romanian; MDL Moldovan
manat, qapik: AZN Azerbaijani
manat, tenge/tenge: TMT Turkmen
som/som, tyiyn/tyiyn: KGS Kyrgyz
som/som, tiyin/tiyin: UZS Uzbek
kwacha/kwacha, tambala/tambala: MWK Malawian
kwacha/kwacha, ngwee/ngwee: ZMW Zambian
colón/colones, céntimo: CRC Costa Rican
colón/colones, centavo: SVC Salvadoran
bolívar, céntimo: VES Venezuelan; VED Venezuelan digital
mark, pfennig: DEM German
convertible mark, fening: BAM Bosnian
afghani, pul: AFN Afghan
lek, qindarka/qindarka: ALL Albanian
dram, luma/luma: AMD Armenian
kwanza, cêntimo: AOA Angolan
taka/taka, poisha/poisha: BDT Bangladeshi
lev/leva, stotinka/stotinki: BGN Bulgarian
boliviano, centavo: BOB Bolivian
real/reais, centavo: BRL Brazilian
ngultrum, chetrum: BTN Bhutanese
pula/pula, thebe/thebe: BWP Botswana
escudo, centavo: CVE Cape Verdean; PTE Portuguese
nakfa, cent: ERN Eritrean
birr/birr, santim: ETB Ethiopian
lari/lari, tetri/tetri: GEL Georgian
cedi, pesewa: GHS Ghanaian
dalasi, butut: GMD Gambian
quetzal/quetzales, centavo: GTQ Guatemalan
lempira, centavo: HNL Honduran
kuna, lipa/lipa: HRK Croatian
gourde, centime: HTG Haitian
forint, fillér/fillér: HUF Hungarian
rupiah/rupiah, sen/sen: IDR Indonesian
shekel, agora/agorot: ILS Israeli
riel, sen/sen: KHR Cambodian
tenge/tenge, tiyn/tiyn: KZT Kazakhstani
kip/kip, att/att: LAK Lao
loti/maloti, sente/lisente: LSL Lesotho
ariary/ariary: MGA Malagasy
denar, deni/deni: MKD Macedonian
kyat/kyat, pya: MMK Myanmar
tugrik, möngö/möngö: MNT Mongolian
pataca, avo: MOP Macanese
ouguiya: MRU Mauritanian
rufiyaa/rufiyaa, laari/laari: MVR Maldivian
ringgit/ringgit, sen/sen: MYR Malaysian
metical/meticais, centavo: MZN Mozambican
naira/naira, kobo/kobo: NGN Nigerian
córdoba, centavo: NIO Nicaraguan
balboa, centésimo: PAB Panamanian
sol/soles, céntimo: PEN Peruvian
kina/kina, toea/toea: PGK Papua New Guinean
zloty, grosz/groszy: PLN Polish
guarani: PYG Paraguayan
leone, cent: SLE Sierra Leonean; SLL old Sierra Leonean
dobra, cêntimo: STN São Tomé and Príncipe
lilangeni/emalangeni, cent: SZL Swazi
baht/baht, satang/satang: THB Thai
somoni/somoni, diram: TJS Tajikistani
pa'anga/pa'anga, seniti/seniti: TOP Tongan
lira/lira, kurus/kurus: TRY Turkish
lira/lire: ITL Italian
peseta: ESP Spanish
dong/dong: VND Vietnamese
vatu/vatu: VUV Vanuatu
tala/tala, sene/sene: WST Samoan
rand/rand, cent: ZAR South African
gold/gold, cent: ZWG Zimbabwe
mvdol: BOV Bolivian
unit of account/units of account: CLF Chilean; XUA African Development Bank
real value unit: COU Colombian
investment unit: MXV Mexican
indexed unit: UYI Uruguayan
wage index unit: UYW Uruguayan
troy ounce of gold/troy ounces of gold: XAU
troy ounce of silver/troy ounces of silver: XAG
troy ounce of platinum/troy ounces of platinum: XPT
troy ounce of palladium/troy ounces of palladium: XPD
special drawing right: XDR
sucre: XSU
test currency unit: XTS
unit of no currency/units of no currency: XXX`;

let currencies: Map<string, CurrencyWords> | undefined;

function unpack(): Map<string, CurrencyWords> {
  const all = new Map<string, CurrencyWords>();
  for (const row of FAMILIES.trim().split("\n")) {
    const [units = "", members = ""] = row.split(": ");
    const [major = "", minor] = units.split(", ");
    const forms = { major: nounForms(major), minor: minor ? nounForms(minor) : undefined };
    for (const member of members.split("; ")) all.set(member.slice(0, 3), { country: member.slice(4), ...forms });
  }
  return all;
}

export function currencyWords(code: string): CurrencyWords | undefined {
  currencies ??= unpack();
  return currencies.get(code);
}
