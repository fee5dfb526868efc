// The abbreviations of USPS Publication 28 (appendices B and C), with their usual variants and Commonwealth kin.
import { abbreviations } from "../../shared/tables.js";

export const STREET_SUFFIXES: ReadonlyMap<string, string> = abbreviations(`
  Alley:aly,allee Annex:anx,annx Arcade:arc Avenue:av,ave,aven,avn,avnue Bayou:byu Beach:bch Bend:bnd Bluff:blf,bluf
  Bluffs:blfs Bottom:btm,bottm Boulevard:blvd,boul,boulv,bvd Branch:br,brnch Bridge:brg,brdge Brook:brk Brooks:brks
  Burg:bg Burgs:bgs Bypass:byp,bypa,byps Camp:cp,cmp Canyon:cyn,cnyn Cape:cpe Causeway:cswy Center:ctr,cen,cntr
  Centers:ctrs Circle:cir,circ,crcl Circles:cirs Circuit:cct Cliff:clf Cliffs:clfs Close:cl Club:clb Common:cmn
  Commons:cmns Corner:cor,cnr Corners:cors Course:crse Court:ct,crt Courts:cts Cove:cv Coves:cvs Creek:crk
  Crescent:cres,crsent,crsnt,cr Crest:crst Crossing:xing,crssng Crossroad:xrd Crossroads:xrds Curve:curv Dale:dl Dam:dm
  Divide:dv,dvd,div Drive:dr,drv,driv Drives:drs Esplanade:esp Estate:est Estates:ests Expressway:expy,exp,expr,expw,expwy
  Extension:ext,extn,extnsn Extensions:exts Falls:fls Ferry:fry,frry Field:fld Fields:flds Flat:flt Flats:flts Ford:frd
  Fords:frds Forest:frst Forge:frg Forges:frgs Fork:frk Forks:frks Fort:ft,frt Freeway:fwy,frwy Garden:gdn,grdn
  Gardens:gdns,grdns Gateway:gtwy,gtway Glen:gln Glens:glns Green:grn Greens:grns Grove:grv,gr Groves:grvs
  Harbor:hbr,harb Harbors:hbrs Haven:hvn Heights:hts,ht Highway:hwy,hiwy,hway Hill:hl Hills:hls Hollow:holw,hllw
  Inlet:inlt Island:is,islnd Islands:iss,islnds Junction:jct,jctn Junctions:jcts Key:ky Keys:kys Knoll:knl Knolls:knls
  Lake:lk Lakes:lks Landing:lndg,lndng Lane:ln Light:lgt Lights:lgts Loaf:lf Lock:lck Locks:lcks Lodge:ldg,ldge
  Manor:mnr Manors:mnrs Meadow:mdw Meadows:mdws Mill:ml Mills:mls Mission:msn,mssn Motorway:mtwy Mount:mt,mnt
  Mountain:mtn,mntn Mountains:mtns Neck:nck Orchard:orch Oval:ovl Overpass:opas Parade:pde Park:prk,pk
  Parkway:pkwy,pky,pkway Parkways:pkwys Passage:psge Pine:pne Pines:pnes Place:pl Plain:pln Plains:plns Plaza:plz,plza
  Point:pt Points:pts Port:prt Ports:prts Prairie:pr,prr Radial:radl,rad Ranch:rnch Rapid:rpd Rapids:rpds Rest:rst
  Ridge:rdg,rdge Ridges:rdgs River:riv,rvr Road:rd Roads:rds Route:rte,rt Shoal:shl Shoals:shls Shore:shr Shores:shrs
  Skyway:skwy Spring:spg,spng Springs:spgs,spngs Square:sq,sqr Squares:sqs Station:sta,stn Stravenue:stra,strav
  Stream:strm Street:st,str,strt Streets:sts Summit:smt Terrace:ter,terr,tce Throughway:trwy Trace:trce Track:trak,trk
  Trafficway:trfy Trail:trl Trailer:trlr Tunnel:tunl Turnpike:tpke,trnpk Underpass:upas Union:un Unions:uns
  Valley:vly,vlly Valleys:vlys Viaduct:via,vdct View:vw Views:vws Village:vlg,vill Villages:vlgs Ville:vl
  Vista:vis,vst Way:wy Well:wl Wells:wls`);

/** Suffixes that have no short form. */
export const UNABBREVIATED_SUFFIXES: string =
  "fall isle land loop mall mews pass path pike ramp row rue run spur walk wall";

export const SECONDARY_UNITS: ReadonlyMap<string, string> = abbreviations(`
  apartment:apt basement:bsmt building:bldg department:dept floor:fl,flr front:frnt hangar:hngr lobby:lbby lower:lowr
  office:ofc penthouse:ph room:rm space:spc suite:ste trailer:trlr upper:uppr level:lvl number:no`);

export const DIRECTIONS: ReadonlyMap<string, string> = abbreviations(
  "North:N South:S East:E West:W Northeast:NE Northwest:NW Southeast:SE Southwest:SW",
);

/** What an abbreviation means at the start of a name: "St Louis", "Ft Worth". */
export const NAME_PREFIXES: ReadonlyMap<string, string> = abbreviations(
  "Saint:st Sainte:ste Doctor:dr Mount:mt Fort:ft Point:pt Lake:lk Port:prt",
);

export const CANADIAN_PROVINCES: ReadonlyMap<string, string> = abbreviations(`
  Alberta:AB British_Columbia:BC Manitoba:MB New_Brunswick:NB Newfoundland_and_Labrador:NL Nova_Scotia:NS
  Northwest_Territories:NT Nunavut:NU Ontario:ON Prince_Edward_Island:PE Quebec:QC Saskatchewan:SK Yukon:YT`);

export const AUSTRALIAN_STATES: ReadonlyMap<string, string> = abbreviations(`
  New_South_Wales:NSW Victoria:VIC Queensland:QLD South_Australia:SA Western_Australia:WA Tasmania:TAS
  Northern_Territory:NT Australian_Capital_Territory:ACT`);

/** The older forms with a dot, as in "Richmond, Va." */
export const DOTTED_STATES: ReadonlyMap<string, string> = abbreviations(`
  Alabama:Ala Arizona:Ariz Arkansas:Ark California:Calif,Cal Colorado:Colo Connecticut:Conn Delaware:Del Florida:Fla
  Georgia:Ga Illinois:Ill Indiana:Ind Kansas:Kan,Kans Kentucky:Ky Louisiana:La Maryland:Md Massachusetts:Mass
  Michigan:Mich Minnesota:Minn Mississippi:Miss Missouri:Mo Montana:Mont Nebraska:Neb,Nebr Nevada:Nev Oklahoma:Okla
  Oregon:Ore,Oreg Pennsylvania:Pa,Penn,Penna Tennessee:Tenn Texas:Tex Vermont:Vt Virginia:Va Washington:Wash
  Wisconsin:Wis,Wisc Wyoming:Wyo Ontario:Ont`);
