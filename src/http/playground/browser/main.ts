// The playground's controls, and the requests that they make.
import type { Token } from "../../../api/answer.js";
import type { NormalizeRequest } from "../../../api/request.js";
import { curlCommand } from "./curl.js";
import { byId, element } from "./dom.js";
import { EnginePicker } from "./engine.js";
import { EXAMPLES, type Example } from "./examples.js";
import { LanguagePicker } from "./languages.js";
import { OptionsForm } from "./options.js";
import { Result } from "./result.js";
import { fetchCapabilities, NORMALIZE_URL, normalize, type Outcome } from "./service.js";
import { showStatus } from "./summary.js";
import { Voice } from "./voice.js";

const TYPING_PAUSE_MS = 120;
const COPIED_MS = 1500;
const SSML_DOCUMENT = /^\s*<(?:\?xml|speak)[\s>]/;

const format = byId("format", HTMLSelectElement);
const view = byId("view", HTMLSelectElement);
const emoji = byId("emoji", HTMLInputElement);
const strict = byId("strict", HTMLInputElement);
const key = byId("key", HTMLInputElement);
const keyPanel = byId("key-panel", HTMLElement);
const listen = byId("listen", HTMLButtonElement);
const copy = byId("copy", HTMLButtonElement);
const examples = byId("examples", HTMLElement);
const output = byId("output", HTMLElement);
const code = byId("code", HTMLElement);

const language = new LanguagePicker();
const engine = new EnginePicker((): void => update(TYPING_PAUSE_MS));
const form = new OptionsForm((): void => update(TYPING_PAUSE_MS));
const result = new Result((): void => {
  markExample(undefined);
  // As text, a pasted document would have its tags read out.
  if (!formatChosen && SSML_DOCUMENT.test(result.editor.text)) format.value = "ssml";
  update(TYPING_PAUSE_MS);
});
const voice = new Voice({
  say: (token?: Token): void => result.linkToken(token, "both"),
  end: (failure?: string): void => {
    listen.textContent = "Listen";
    result.linkToken(undefined, "both");
    if (failure) showStatus(failure);
  },
});

let outcome: Outcome | undefined;
let pending = new AbortController();
let timer: number | undefined;
let formatChosen = false;
let hasCapabilities = false;

function currentRequest(): NormalizeRequest {
  return {
    [format.value]: result.editor.text,
    lang: language.tag,
    emoji: emoji.checked ? "name" : undefined,
    strict: strict.checked || undefined,
    render: view.value === "ssml" ? "ssml" : undefined,
    ...form.options,
    ...engine.options,
  };
}

function currentCurl(): string {
  return curlCommand(NORMALIZE_URL, currentRequest(), !keyPanel.hidden);
}

function showView(): void {
  code.hidden = view.value === "words";
  byId("spoken", HTMLElement).hidden = !code.hidden;
  let text = "";
  if (view.value === "curl") text = currentCurl();
  if (view.value === "ssml") text = outcome?.answer?.ssml ?? "";
  if (view.value === "json" && outcome) text = JSON.stringify(outcome.answer ?? outcome.problem, undefined, 2);
  // Writing the same text again would undo the user's selection of it.
  if (code.textContent !== text) code.textContent = text;
}

/** Fills the pickers, unless an earlier call has. */
async function loadCapabilities(): Promise<void> {
  const capabilities = hasCapabilities ? undefined : await fetchCapabilities();
  if (!capabilities || hasCapabilities) return;
  hasCapabilities = true;
  language.offer(capabilities.languages);
  engine.offer(capabilities.engines);
}

async function send(signal: AbortSignal): Promise<void> {
  const received = await normalize(currentRequest(), key.value.trim(), signal);
  if (signal.aborted) return;
  outcome = received;
  if (outcome.problem?.status === 401) keyPanel.hidden = false;
  if (outcome.problem && outcome.retryMs) update(outcome.retryMs);
  output.setAttribute("aria-busy", "false");
  listen.disabled = !voice.available || !outcome.answer?.text;
  voice.stop();
  result.show(outcome);
  engine.show(outcome.answer);
  showView();
  void loadCapabilities();
}

/** Gives up on the request under way, so that its answer can never stand beside newer input. */
function update(delayMs: number = 0): void {
  pending.abort();
  pending = new AbortController();
  voice.stop();
  result.forget();
  output.setAttribute("aria-busy", "true");
  clearTimeout(timer);
  timer = setTimeout(send, delayMs, pending.signal);
}

function markExample(chosen: Element | undefined): void {
  for (const button of examples.children) button.setAttribute("aria-pressed", String(button === chosen));
}

function exampleButton(example: Example): HTMLButtonElement {
  const button = element("button", { type: "button" }, example.title);
  button.addEventListener("click", (): void => {
    result.editor.text = example.input;
    format.value = example.format;
    formatChosen = false;
    language.tag = example.lang;
    markExample(button);
    update();
  });
  return button;
}

async function copyCurl(): Promise<void> {
  try {
    await navigator.clipboard.writeText(currentCurl());
    copy.textContent = "Copied";
    setTimeout((): void => copy.replaceChildren("Copy as curl"), COPIED_MS);
  } catch {
    // Browsers keep the clipboard from a page that comes over plain HTTP from another host.
    view.value = "curl";
    showView();
    getSelection()?.selectAllChildren(code);
    showStatus("This page may not use the clipboard. The command is selected for you to copy.");
  }
}

function toggleVoice(): void {
  if (voice.speaking) {
    voice.stop();
  } else if (outcome?.answer) {
    listen.textContent = "Stop";
    voice.speak(outcome.answer);
  }
}

for (const control of [format, language.select, view, emoji, strict]) {
  control.addEventListener("change", (): void => update());
}
format.addEventListener("change", (): void => {
  formatChosen = true;
});
key.addEventListener("input", (): void => update(TYPING_PAUSE_MS));
copy.addEventListener("click", copyCurl);
listen.addEventListener("click", toggleVoice);
addEventListener("pagehide", (): void => voice.stop());
if (!voice.available) listen.title = "This browser has no speech synthesis.";

examples.append(...EXAMPLES.map(exampleButton));
if (result.editor.text === "") examples.querySelector("button")?.click();
// The browser has restored what was typed before a reload, or the user was quicker than this script.
else byId("input", HTMLElement).dispatchEvent(new Event("input"));
