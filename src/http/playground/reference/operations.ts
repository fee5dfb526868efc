import { type Content, code, type Html, html, joined, prose } from "./html.js";
import type { Body, Media, Operation, Parameter } from "./openapi.js";
import { field, typeOf } from "./schemas.js";

export interface Route extends Operation {
  method: string;
  path: string;
}

/** A longer example starts folded. */
const LONGEST_OPEN_EXAMPLE = 750;
const LINE_WIDTH = 110;

/** JSON with each value on one line where it fits, so that a token is a line and not eight. */
function formatJson(value: unknown, indent: string = ""): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const members = Object.entries(value)
    .filter(([, member]: [string, unknown]): boolean => member !== undefined)
    .map(
      ([key, member]: [string, unknown]): string =>
        (isList ? "" : `${JSON.stringify(key)}: `) + formatJson(member, `${indent}  `),
    );
  const [open, close] = isList ? "[]" : "{}";
  const line = `${open}${members.join(", ")}${close}`;
  if (indent.length + line.length <= LINE_WIDTH) return line;
  return `${open}\n${indent}  ${members.join(`,\n${indent}  `)}\n${indent}${close}`;
}

function example(title: string, value: unknown): Html {
  const text = typeof value === "string" ? value.trimEnd() : formatJson(value);
  return html`<details${text.length <= LONGEST_OPEN_EXAMPLE && html` open`}>
    <summary>${title}</summary><pre tabindex="0">${text}</pre>
  </details>`;
}

function media([type, { schema, example: only, examples = {} }]: [string, Media]): Html {
  const named = Object.entries(examples).map(
    ([name, { value }]: [string, { value: unknown }]): Html => example(`Example: ${name}`, value),
  );
  return html`<div class="media">
    <p>${code(type)} <span class="type">${typeOf(schema)}</span></p>
    ${only !== undefined && example("Example", only)}${named}
  </div>`;
}

function contentOf({ content = {} }: Body): Content {
  return Object.entries(content).map(media);
}

function response([status, body]: [string, Body]): Html {
  const failed = Number(status) >= 400;
  const medias = Object.values(body.content ?? {});
  // Errors are all of one type, so one with no example takes a single line.
  const brief = failed && medias.every((one: Media): boolean => one.example === undefined);
  const types = joined(
    medias.map(({ schema }: Media): Content => typeOf(schema)),
    ", ",
  );
  return html`<div class="field response">
    <dt><span class="status ${failed ? "failed" : "passed"}">${status}</span></dt>
    <dd>${prose(body.description)} ${brief ? html`<span class="type">${types}</span>` : contentOf(body)}</dd>
  </div>`;
}

function parameter({ name, schema, required = false, description }: Parameter): Html {
  return field(name, schema, required, description);
}

export function routeTitle({ method, path }: Route): Html {
  return html`<span class="method ${method}">${method.toUpperCase()}</span> <span class="path">${path}</span>`;
}

export function routeSection(route: Route): Html {
  const { operationId, summary, description, security = [], parameters, requestBody, responses } = route;
  return html`<section class="card" id="${operationId}">
    <h3>${routeTitle(route)}</h3>
    <p class="lead">${summary}</p>
    ${description && html`<p>${prose(description)}</p>`}
    ${security.length > 0 && html`<p class="note">Needs an <a href="#keys">API key</a> where the service has keys.</p>`}
    ${requestBody && html`<h4>Request body</h4>${contentOf(requestBody)}`}
    ${parameters && html`<h4>Query parameters</h4><dl class="fields">${parameters.map(parameter)}</dl>`}
    <h4>Responses</h4>
    <dl class="fields">${Object.entries(responses).map(response)}</dl>
  </section>`;
}
