import { byId, element } from "./dom.js";
import type { Language } from "./service.js";

const GROUPS: readonly [Language["level"], string][] = [
  ["full", "Full readings"],
  ["base", "Basic readings"],
];
const NAMES = new Intl.DisplayNames(["en"], { type: "language", languageDisplay: "standard" });

function option(tag: string): HTMLOptionElement {
  return element("option", { value: tag }, NAMES.of(tag) ?? tag);
}

function optionsOf({ tag, regions = [] }: Language): HTMLOptionElement[] {
  return regions.length > 0
    ? regions.map((region: string): HTMLOptionElement => option(`${tag}-${region}`))
    : [option(tag)];
}

export class LanguagePicker {
  readonly select: HTMLSelectElement = byId("lang", HTMLSelectElement);

  get tag(): string {
    return this.select.value;
  }

  /** A tag that the list does not have is added to it. */
  set tag(tag: string) {
    this.select.value = tag;
    if (this.select.value === tag) return;
    this.select.prepend(option(tag));
    this.select.value = tag;
  }

  offer(languages: readonly Language[]): void {
    const { tag } = this;
    const groups = GROUPS.flatMap(([level, label]: [string, string]): HTMLElement[] => {
      const options = languages.filter((language: Language): boolean => language.level === level).flatMap(optionsOf);
      options.sort((one: HTMLOptionElement, other: HTMLOptionElement): number =>
        one.text.localeCompare(other.text, "en"),
      );
      return options.length > 0 ? [element("optgroup", { label }, ...options)] : [];
    });
    this.select.replaceChildren(...groups);
    this.tag = tag;
  }
}
