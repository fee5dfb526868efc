// The engine picker, and the requests that an answer has for that engine.
import type { Answer } from "../../../api/answer.js";
import type { EngineName, RequestOptions } from "../../../api/request.js";
import { byId, element } from "./dom.js";

/** Azure refuses a request without a voice, so the page starts with one. */
const AZURE_VOICE = "en-US-AvaMultilingualNeural";

export class EnginePicker {
  private readonly select = byId("engine", HTMLSelectElement);
  private readonly voice = byId("voice", HTMLInputElement);
  private readonly list = byId("speech", HTMLElement);

  constructor(onChange: () => void) {
    const { select, voice } = this;
    voice.addEventListener("input", onChange);
    select.addEventListener("change", (): void => {
      voice.hidden = select.value === "";
      if (voice.value === "" || voice.value === AZURE_VOICE) voice.value = select.value === "azure" ? AZURE_VOICE : "";
      onChange();
    });
  }

  get options(): RequestOptions {
    const engine = this.select.value as EngineName | "";
    return engine === "" ? {} : { engine, voice: this.voice.value.trim() || undefined };
  }

  offer(engines: readonly string[]): void {
    this.select.append(...engines.map((name) => element("option", { value: name }, name)));
  }

  show(answer: Answer | undefined): void {
    this.list.classList.toggle("outdated", !answer);
    if (!answer) return;
    byId("engine-hint", HTMLElement).hidden = answer.speech !== undefined;
    this.list.replaceChildren(
      ...(answer.speech ?? []).map((request) => element("li", {}, element("pre", {}, request))),
    );
  }
}
