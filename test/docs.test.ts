import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { capabilities, normalize } from "../src/index.js";

const root = new URL("../", import.meta.url);
const read = (path: string) => readFileSync(new URL(path, root), "utf8");

it("the README's call has the README's answer", () => {
  const readme = read("README.md");
  const request = JSON.parse(/-d '(.*)'/.exec(readme)[1]);
  expect(normalize(request)).toEqual(JSON.parse(/```json([^`]*)```/.exec(readme)[1]));
});

it("the README's table has the readings", () => {
  const rows = [...read("README.md").matchAll(/^\| `(.*?)`(?: \(`(\w+)`\))? \| (.*) \|$/gm)];
  expect(rows).toHaveLength(4);
  for (const [, markdown, lang, spoken] of rows) expect(normalize({ markdown, lang }).text).toBe(spoken);
});

it("the table of languages is what the code has", () => {
  const rows = read("docs/languages.md").matchAll(/^\| (Full|Base) \| (.*) \| (.*) \|$/gm);
  const documented = [...rows].flatMap(([, level, tags, reads]) =>
    [...tags.matchAll(/`(\w+)`/g)].map(
      ([, tag]) => `${tag} ${level.toLowerCase()} ${reads.split("Without ")[1] ?? ""}`,
    ),
  );
  const lacking = (classes) =>
    ["ordinal", "percent", "date", "money", "measure"].filter((name) => !classes.includes(name));
  const actual = capabilities().languages.map(
    ({ tag, level, classes }) => `${tag} ${level} ${lacking(classes).join(", ")}`,
  );
  expect(documented.sort()).toEqual(actual.sort());
});

const pages = readdirSync(new URL("docs/", root)).filter((name) => name.endsWith(".md"));

it.each(["README.md", ...pages.map((name) => `docs/${name}`)])("the links of %s lead to files", (page) => {
  const prose = read(page).replace(/```[\s\S]*?```|`[^`\n]*`/g, "");
  const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(new URL(target, new URL(page, root))))).toEqual([]);
});
