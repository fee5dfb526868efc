// The USPS codes of the states and territories, which addresses in any language may hold.
import { abbreviations } from "./tables.js";

export const US_STATES: ReadonlyMap<string, string> = abbreviations(`
  Alabama:AL Alaska:AK Arizona:AZ Arkansas:AR California:CA Colorado:CO Connecticut:CT Delaware:DE Florida:FL Georgia:GA
  Hawaii:HI Idaho:ID Illinois:IL Indiana:IN Iowa:IA Kansas:KS Kentucky:KY Louisiana:LA Maine:ME Maryland:MD
  Massachusetts:MA Michigan:MI Minnesota:MN Mississippi:MS Missouri:MO Montana:MT Nebraska:NE Nevada:NV New_Hampshire:NH
  New_Jersey:NJ New_Mexico:NM New_York:NY North_Carolina:NC North_Dakota:ND Ohio:OH Oklahoma:OK Oregon:OR
  Pennsylvania:PA Rhode_Island:RI South_Carolina:SC South_Dakota:SD Tennessee:TN Texas:TX Utah:UT Vermont:VT Virginia:VA
  Washington:WA West_Virginia:WV Wisconsin:WI Wyoming:WY District_of_Columbia:DC American_Samoa:AS Guam:GU
  Northern_Mariana_Islands:MP Puerto_Rico:PR Virgin_Islands:VI Federated_States_of_Micronesia:FM Marshall_Islands:MH
  Palau:PW Armed_Forces_Americas:AA Armed_Forces_Europe:AE Armed_Forces_Pacific:AP`);
