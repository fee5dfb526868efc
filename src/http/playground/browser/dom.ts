export function byId<Found extends HTMLElement>(id: string, type: new () => Found): Found {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no ${type.name} with the id ${id}.`);
  return found;
}

/** Strings become text nodes, never markup. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Record<string, string | undefined>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const created = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) if (value !== undefined) created.setAttribute(key, value);
  created.append(...children);
  return created;
}

const REVEAL_MARGIN = 24;

/** Scrolls one pane to show an element. `scrollIntoView` would move the page too, from under the pointer. */
export function reveal(scroller: HTMLElement, target: HTMLElement): void {
  const frame = scroller.getBoundingClientRect();
  const { top, bottom } = target.getBoundingClientRect();
  if (top < frame.top) scroller.scrollTop += top - frame.top - REVEAL_MARGIN;
  else if (bottom > frame.bottom)
    scroller.scrollTop += Math.min(top - frame.top, bottom - frame.bottom + REVEAL_MARGIN);
}
