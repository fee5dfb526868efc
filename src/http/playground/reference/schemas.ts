import { type Content, code, type Html, html, joined, prose } from "./html.js";
import type { Schema } from "./openapi.js";

export function schemaLink(name: string): Html {
  return html`<a href="#schema-${name}">${name}</a>`;
}

/** Alternatives that only say which of the keys must be there. */
function isChoiceOfKeys({ oneOf }: Schema): boolean {
  return oneOf?.every((choice: Schema): boolean => Object.keys(choice).join() === "required") ?? false;
}

function alternativesOf(schema: Schema): Schema[] | undefined {
  return isChoiceOfKeys(schema) ? undefined : (schema.oneOf ?? schema.anyOf);
}

function literal(value: unknown): Html {
  return code(JSON.stringify(value));
}

/** A schema in a few words: "array of Token". */
export function typeOf(schema: Schema): Content {
  const { $ref, type = "any", items, additionalProperties, allOf, minimum, maximum } = schema;
  const alternatives = alternativesOf(schema);
  if ($ref) return schemaLink($ref.slice($ref.lastIndexOf("/") + 1));
  if (schema.const !== undefined) return literal(schema.const);
  if (schema.enum) return joined(schema.enum.map(literal), " | ");
  if (alternatives) return joined(alternatives.map(typeOf), " or ");
  if (allOf) return joined(allOf.map(typeOf), " and ");
  if (items) return ["array of ", typeOf(items)];
  if (typeof additionalProperties === "object") return ["map of ", typeOf(additionalProperties)];
  return [
    [type].flat().join(" or "),
    minimum !== undefined && ` ≥ ${minimum}`,
    maximum !== undefined && ` ≤ ${maximum}`,
  ];
}

export function field(name: string, schema: Schema, required: boolean, description: string | undefined): Html {
  return html`<div class="field">
    <dt>${code(name)}${required && html` <span class="required">required</span>`}</dt>
    <dd><span class="type">${typeOf(schema)}</span>${description && html`<p>${prose(description)}</p>`}</dd>
    ${hasFields(schema) && html`<dd class="nested">${fieldsOf(schema)}</dd>`}
  </div>`;
}

function partsOf(schema: Schema): Schema[] {
  return schema.items ? [schema.items] : (schema.allOf ?? alternativesOf(schema) ?? []);
}

function hasFields(schema: Schema): boolean {
  return schema.properties !== undefined || partsOf(schema).some(hasFields);
}

/** The keys of an object that has no name of its own to link to. */
function fieldsOf(schema: Schema): Content {
  const { properties, required = [] } = schema;
  if (!properties) return partsOf(schema).map(fieldsOf);
  const fields = Object.entries(properties).map(
    ([name, property]: [string, Schema]): Html => field(name, property, required.includes(name), property.description),
  );
  const choices = isChoiceOfKeys(schema)
    ? schema.oneOf?.flatMap((one: Schema): string[] => one.required ?? [])
    : undefined;
  return html`${choices && html`<p>Give exactly one of ${joined(choices.map(code), ", ")}.</p>`}
    <dl class="fields">${fields}</dl>
    ${schema.additionalProperties === false && html`<p class="note">Any other key is refused.</p>`}`;
}

function definition(schema: Schema): Html {
  const alternatives = alternativesOf(schema)?.map((one: Schema): Html => html`<li>${definition(one)}</li>`);
  const shape = alternatives
    ? html`<p>One of:</p><ul class="alternatives">${alternatives}</ul>`
    : [!schema.properties && html`<p class="type">${typeOf(schema)}</p>`, fieldsOf(schema)];
  return html`${schema.description && html`<p>${prose(schema.description)}</p>`}${shape}`;
}

export function schemaSection([name, schema]: [string, Schema]): Html {
  return html`<section class="card" id="schema-${name}"><h3>${name}</h3>${definition(schema)}</section>`;
}
