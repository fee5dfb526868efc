// The options for the ear. One that stands at its default is left out of the request.
import type { RequestOptions } from "../../../api/request.js";
import { byId } from "./dom.js";

export class OptionsForm {
  private readonly form = byId("options", HTMLFormElement);

  constructor(onChange: () => void) {
    this.form.addEventListener("input", onChange);
    this.form.addEventListener("submit", (event: Event): void => event.preventDefault());
  }

  get options(): RequestOptions {
    const { form } = this;
    const data = new FormData(form);
    const chosen = [...form.querySelectorAll("select")].filter(({ value }) => value !== "");
    const skipsOthers = [...form.querySelectorAll("input")].some((box) => box.checked !== box.defaultChecked);
    const leave = String(data.get("leave")).match(/[^\s,]+/g);
    return {
      ...Object.fromEntries(chosen.map(({ name, value }) => [name, value])),
      skip: skipsOthers ? (data.getAll("skip") as RequestOptions["skip"]) : undefined,
      leave: (leave ?? undefined) as RequestOptions["leave"],
    };
  }
}
