// The styles of one input, and what each becomes for the engine under the tags that are in force.
import type { Token } from "../../api/answer.js";
import type { Style, VendorWrapper } from "../../api/markup.js";
import { MOST_REMEMBERED_LENGTH } from "../styles.js";
import { type Dress, dress, type Setting, voiceNameOf } from "./dress.js";
import type { Engine, Lack } from "./engine.js";
import { UNCHANGED } from "./prosody.js";
import { hasRoomFor } from "./requests.js";
import { emptyElement } from "./ssml.js";
import { attributesOf, lackElement, placeOf } from "./vendors.js";

/** Twice what the table of styles remembers, so that no token names one that is forgotten here. */
const MOST_KEPT_LENGTH = 2 * MOST_REMEMBERED_LENGTH;
/** Cartesia's tags that have a counterpart in prosody. */
const FACTOR_TAGS = new Map<string, "rate" | "volume">([
  ["speed", "rate"],
  ["volume", "volume"],
]);
const NO_STYLE: Style = {};

export class Wardrobe {
  private readonly styles: Map<number, { style: Style; length: number }> = new Map();
  private styleCount: number = 0;
  private keptLength: number = 0;
  private readonly setting: Setting;
  private worn: { style: Style; dress: Dress } | undefined = undefined;
  /** What the last style lacked, which is not said again while it lasts. */
  private reported: Set<string> = new Set();

  constructor(
    private readonly engine: Engine,
    defaultVoice: string | undefined,
  ) {
    this.setting = {
      lang: "",
      defaultVoice,
      nearestVoice: undefined,
      head: "",
      ofVoice: { voice: undefined, elements: [] },
      lasting: new Map(),
      factors: UNCHANGED,
    };
  }

  get lacksVoice(): boolean {
    const { defaultVoice, nearestVoice } = this.setting;
    return this.engine.needsVoice === true && defaultVoice === undefined && nearestVoice === undefined;
  }

  /** Takes the document's language and the styles of the next message. */
  add(lang: string, styles: readonly Style[]): void {
    if (lang !== this.setting.lang) this.change({ lang });
    for (const [index, { length }] of this.styles) {
      if (this.keptLength <= MOST_KEPT_LENGTH) break;
      this.styles.delete(index);
      this.keptLength -= length;
    }
    for (const style of styles) {
      const { length } = JSON.stringify(style);
      this.styles.set(this.styleCount++, { style, length });
      this.keptLength += length;
      if (this.lacksVoice) this.change({ nearestVoice: voiceNameOf(this.engine, style.voice) });
    }
  }

  styleOf({ style }: Token): Style {
    return (style !== undefined && this.styles.get(style)?.style) || NO_STYLE;
  }

  dress(style: Style, lack: Lack, clip?: number): Dress {
    if (clip === undefined && this.worn?.style === style) return this.worn.dress;
    if (this.engine.needsVoice)
      this.setting.nearestVoice = voiceNameOf(this.engine, style.voice) ?? this.setting.nearestVoice;
    const before = this.reported;
    this.reported = new Set();
    const lackOnce: Lack = (what, instead) => {
      if (!before.has(what) && !this.reported.has(what)) lack(what, instead);
      this.reported.add(what);
    };
    const dressed = dress(this.engine, style, this.setting, lackOnce, clip);
    this.worn = clip === undefined ? { style, dress: dressed } : undefined;
    return dressed;
  }

  /** Takes a vendor's empty element, and returns the tag to write in its place, if any. */
  takeEmpty(one: VendorWrapper, { engine, voice }: Dress, lack: Lack): string | undefined {
    const tag = emptyElement(one.name, attributesOf(one));
    const place = hasRoomFor(engine, tag) ? placeOf(engine.vendor, one) : undefined;
    const part = FACTOR_TAGS.get(one.name);
    const ratio = Number(one.attributes.ratio);
    if (part && ratio > 0 && engine.prosody?.[part]) {
      if (!place) lackElement(lack, one, `the ${part} was changed in its own way`);
      this.change({ factors: { ...this.setting.factors, [part]: ratio } });
    } else if (part || !place) lackElement(lack, one, "it was left out");
    else if (place === "lasting") this.change({ lasting: this.setting.lasting.set(one.name, tag) });
    else if (place === "inHead") this.change({ head: tag });
    else if (place === "inVoice") this.setOnVoice(voice, one);
    else return tag;
    return undefined;
  }

  /** What a tag has set lasts to the end of a turn. */
  endTurn(): void {
    this.change({ lasting: new Map(), factors: UNCHANGED });
  }

  private setOnVoice(voice: string | undefined, one: VendorWrapper): void {
    const { ofVoice } = this.setting;
    const others = ofVoice.voice === voice ? ofVoice.elements.filter(({ name }) => name !== one.name) : [];
    this.change({ ofVoice: { voice, elements: [...others, one] } });
  }

  private change(changes: Partial<Setting>): void {
    Object.assign(this.setting, changes);
    this.worn = undefined;
  }
}
