// The API reference: the OpenAPI document as one page of HTML, with no script.
import { code, type Html, html, joined } from "./html.js";
import type { OpenApi, Operation } from "./openapi.js";
import { type Route, routeSection, routeTitle } from "./operations.js";
import { schemaLink, schemaSection } from "./schemas.js";

function routesOf({ paths }: OpenApi): Route[] {
  return Object.entries(paths).flatMap(([path, methods]: [string, Record<string, Operation>]): Route[] =>
    Object.entries(methods).map(([method, operation]: [string, Operation]): Route => ({ ...operation, method, path })),
  );
}

function contents(routes: Route[], schemaNames: string[]): Html {
  return html`<nav class="contents" aria-label="Contents">
    <h2>Routes</h2>
    <ul>${routes.map((route: Route): Html => html`<li><a href="#${route.operationId}">${routeTitle(route)}</a></li>`)}</ul>
    <h2>Schemas</h2>
    <ul class="names">${schemaNames.map((name: string): Html => html`<li>${schemaLink(name)}</li>`)}</ul>
  </nav>`;
}

function introduction({ info, components }: OpenApi): Html {
  const headers = Object.values(components.securitySchemes).map(
    ({ name }: { name?: string }): Html => code(name ? `${name}: KEY` : "Authorization: Bearer KEY"),
  );
  return html`<div class="introduction">
    <h1>API reference <span class="note">${info.version}</span></h1>
    <p class="lead">${info.description}</p>
    <p>The same as OpenAPI: <a href="openapi.yaml">openapi.yaml</a>, <a href="openapi.json">openapi.json</a>.</p>
    <p id="keys">Where the service has API keys, send one as ${joined(headers, " or ")}.</p>
  </div>`;
}

export function referencePage(document: object): string {
  const api = document as OpenApi;
  const routes = routesOf(api);
  const { schemas } = api.components;
  return html`<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>API reference · ${api.info.title}</title>
    <link rel="icon" href="playground/icon.svg">
    <link rel="stylesheet" href="playground/base.css">
    <link rel="stylesheet" href="playground/reference.css">
  </head>
  <body>
    <header class="masthead">
      <span class="brand"><img src="playground/icon.svg" alt="" width="26" height="26">${api.info.title}</span>
      <nav aria-label="Pages"><a href="./">Playground</a><a href="docs" aria-current="page">API</a></nav>
    </header>
    <main>
      ${introduction(api)}
      ${contents(routes, Object.keys(schemas))}
      <div class="sections">
        <h2>Routes</h2>
        ${routes.map(routeSection)}
        <h2>Schemas</h2>
        ${Object.entries(schemas).map(schemaSection)}
      </div>
    </main>
  </body>
</html>
`.markup;
}
