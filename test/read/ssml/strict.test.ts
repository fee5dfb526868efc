import { expect, it } from "vitest";
import { codes, read, standalone } from "./support.js";

const SCHEMA = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="a b"';

it.each([
  `<?xml version="1.0"?>\n${standalone("a", SCHEMA)}\n<!-- end -->\n`,
  standalone(
    '<meta name="a" content="b"/> <metadata><x:y xmlns:x="urn:x"/></metadata><lexicon uri="a" xml:id="l"/>' +
      '<lookup ref="l"><p xml:id="p"><voice gender=""><s><w><emphasis>a</emphasis><break time="1.5s"/></w></s></voice></p></lookup>' +
      '<prosody rate="90%" pitch="-2st" volume="+0dB" contour="(0%,+20Hz)"><audio soundLevel="-1dB"><desc>b</desc></audio></prosody>' +
      '<say-as xmlns:v="urn:v" interpret-as="v:x">1</say-as><phoneme alphabet="x-a" ph="b" type="ruby"/>',
  ),
  standalone('<lexicon uri="a"/><voice xml:lang="fr"><prosody rate="1.5" volume="80">a</prosody></voice>', "", "1.0"),
])("accepts a conforming document (%#)", (input) => {
  expect(codes(read(input, { strict: true }))).toEqual([]);
});

it.each([
  ["", "invalid-structure"],
  ["a", "invalid-structure"],
  ['<speak version="1.1" xml:lang="en">a</speak>', "invalid-structure"],
  ['<speak xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="en"/>', "invalid-attribute"],
  ['<speak xmlns="http://www.w3.org/2001/10/synthesis" version="1.1"/>', "invalid-attribute"],
  [standalone('a<meta name="a" content="b"/>'), "invalid-structure"],
  [standalone('<voice name="v"><lexicon uri="a" xml:id="b"/></voice>'), "invalid-structure"],
  [standalone('<lexicon uri="a"/>'), "invalid-attribute"],
  [standalone("<emphasis><s>a</s></emphasis>"), "invalid-structure"],
  [standalone('<w><voice name="v">a</voice></w>'), "invalid-structure"],
  [standalone("<break>a</break>"), "invalid-structure"],
  [standalone('<s xmlns="">a</s>'), "invalid-structure"],
  [standalone("a", 'xmlns:xml="urn:x"'), "invalid-structure"],
  [standalone("<metadata><a:b/></metadata>"), "invalid-structure"],
  [standalone('<bookmark mark="a"/>'), "unknown-element"],
  [standalone('<amazon:breath xmlns:amazon="urn:a"/>'), "unknown-element"],
  [standalone('<s xml:id="1">a</s>'), "invalid-attribute"],
  [standalone('<s xml:lang="en_GB">a</s>'), "invalid-attribute"],
  [standalone('<voice language="fr">a</voice>'), "invalid-attribute"],
  [standalone('<voice xml:lang="fr">a</voice>'), "invalid-attribute"],
  [standalone('<prosody rate="+10%">a</prosody>'), "invalid-attribute"],
  [standalone('<prosody pitch="200hz">a</prosody>'), "invalid-attribute"],
  [standalone('<break time="1 s"/>'), "invalid-attribute"],
  [standalone('<emphasis level="Strong">a</emphasis>'), "invalid-attribute"],
  [standalone('<say-as interpret-as="vxml:date">1</say-as>'), "invalid-attribute"],
  [standalone('<w role="amazon:VB">a</w>'), "invalid-attribute"],
  [standalone('<phoneme alphabet="sapi" ph="a"/>'), "invalid-attribute"],
  [standalone("<w>a</w>", "", "1.0"), "unknown-element"],
  [standalone("<audio/>", "", "1.0"), "invalid-attribute"],
  [standalone("a", 'onlangfailure="ignorelang"', "1.0"), "invalid-attribute"],
  [standalone('<prosody volume="+6dB">a</prosody>', "", "1.0"), "invalid-attribute"],
])("reports only when strict: %s", (input, code) => {
  expect(codes(read(input))).toEqual([]);
  expect(codes(read(input, { strict: true }))).toEqual([code]);
});
