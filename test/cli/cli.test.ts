import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, it } from "vitest";
import { NORMALIZE_OPTIONS, SERVE_OPTIONS } from "../../src/cli/arguments.js";
import { normalize } from "../../src/index.js";
import { file, run } from "./support.js";

const ROOT = '<speak version="1.1" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="en-US">';
const PLS = `<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" alphabet="ipa" xml:lang="en">
  <lexeme><grapheme>Nginx</grapheme><alias>engine x</alias></lexeme></lexicon>`;
const good = file("good.ssml", `${ROOT}2 cats</speak>`);
const warned = file("warned.ssml", `${ROOT}\n  <odd>3</odd>\n😀 <odder/></speak>`);
const broken = file("broken.ssml", "<speak>\n<s>Open</speak>");
const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const places = (stderr) => stderr.match(/^.*?: (warning|error)/gm);
const said = (text) => ({ code: 0, stdout: `${text}\n`, stderr: "" });

describe("input", () => {
  it.each([
    [[], "2 cats\n", "two cats"],
    [["-"], "<speak>2 cats</speak>", "two cats"],
    [[], '2<break time="1s"/> cats', "two cats"],
    [[], "", ""],
    [["--format", "markdown"], "**2** cats", "two cats"],
    [["-fssml"], "2 cats &#x61;nd dogs", "two cats and dogs"],
    [["--lang=DE_de"], "12 Katzen", "zwölf Katzen"],
    [["--emoji", "name"], "Nice 🌮", "Nice taco"],
    [["--render", "ssml"], '<speak><mark name="a"/>2</speak>\n', '<speak><mark name="a"/>two</speak>'],
    [[], Buffer.from("\ufeff2 cafés", "utf16le"), "two cafés"],
    [[], Buffer.from("2 cafés", "latin1"), "two cafés"],
    [["--encoding", "koi8-r", "-l", "ru"], Buffer.from([0xc4, 0xc1]), "да"],
  ])("%j reads standard input (%#)", async (args, input, text) => {
    expect(await run(args, { input })).toEqual(said(text));
  });

  it.each([
    ["a.md", "**2** cats", "markdown"],
    ["a.MARKDOWN", "<b>2</b> *cats*", "markdown"],
    ["a.xml", "2 &amp; 3", "ssml"],
    ["a.txt", "<speak>2</speak>", "ssml"],
    ["b.txt", "2 < 3 <ann@example.com>", "text"],
    ["constructor", "**2** &amp;", "text"],
  ])("takes %s with %j for %s", async (name, content, format) => {
    const { stdout } = await run([file(name, content)]);
    expect(stdout).toBe(`${normalize({ [format]: content }).text}\n`);
  });

  it("takes files and standard input in order", async () => {
    expect(await run([good, "-", "--", good], { input: "3 dogs" })).toEqual(said("two cats\nthree dogs\ntwo cats"));
  });

  it("does not wait silently at a terminal", async () => {
    expect(await run([], { isTTY: true })).toMatchObject({ code: 2, stderr: expect.stringContaining("Name a file") });
    expect(await run(["-"], { isTTY: true, input: "2" })).toEqual(said("two"));
  });
});

describe("a JSON request", () => {
  const request = { markdown: "**12** Kfz", lang: "de", lexicons: [{ entries: { Kfz: "Autos" } }] };
  const path = file("request.json", JSON.stringify(request));

  it("is read as one, from a file or a pipe", async () => {
    expect(await run([path])).toEqual(said("zwölf Autos"));
    expect(await run([], { input: JSON.stringify(request, null, 2) })).toEqual(said("zwölf Autos"));
  });

  it("yields to the options", async () => {
    expect(await run(["--lang", "fr", path])).toEqual(said("douze Autos"));
    expect(await run(["--lexicon", file("cars.json", '{"Kfz":"Wagen"}'), path])).toEqual(said("zwölf Wagen"));
    expect((await run(["--format", "text", path])).stdout).toContain("markdown");
  });

  it("keeps its own strict", async () => {
    expect((await run([], { input: '{"ssml":"<odd>2</odd>","strict":true}' })).code).toBe(1);
  });

  it.each([
    ['{"text":"2","language":"de"}', /unknown key "language".*--format text.*\[invalid-request\]/],
    ['{"text":"2",}', /not valid JSON.*\[invalid-json\]/],
  ])("is refused, not spoken, where it is %s", async (input, message) => {
    expect(await run([], { input })).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(message) });
  });
});

it("refuses a legacy code page by the name that --encoding takes", async () => {
  const input = Buffer.from("5 \xe8as", "latin1");
  expect(await run(["-l", "cs"], { input })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("windows-1250"),
  });
  expect((await run(["-l", "cs", "--encoding", "windows-1250"], { input })).stdout).toContain("čas");
});

describe("--json", () => {
  it("prints the library's answer", async () => {
    const { stdout } = await run(["--json", "--offsets", "utf8"], { input: "café 2" });
    expect(JSON.parse(stdout)).toEqual(normalize({ text: "café 2", offsets: "utf8" }));
  });

  it("prints a line for each file, failed ones too", async () => {
    const { stdout } = await run(["--json", broken, file("missing"), good]);
    expect(
      stdout
        .trimEnd()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { file: "broken.ssml", error: { code: "malformed-xml", line: 2, column: 8 } },
      { file: "missing", error: { code: "unreadable-file" } },
      { file: "good.ssml", text: "two cats" },
    ]);
  });
});

describe("findings", () => {
  it("warns on standard error, and passes", async () => {
    const { code, stdout, stderr } = await run([warned]);
    expect([code, stdout]).toEqual([0, "three\n"]);
    expect(places(stderr)).toEqual(["warned.ssml:2:3: warning", "warned.ssml:3:3: warning"]);
    expect(stderr).toMatch(/"odd".* \[unknown-element\]\n/);
  });

  it("lists every finding of every file under --strict", async () => {
    const { code, stdout, stderr } = await run(["--strict", broken, warned, good, "-"], { input: "<s></s>" });
    expect([code, stdout]).toEqual([1, "two cats\n"]);
    expect([...new Set(places(stderr))]).toEqual([
      "broken.ssml:2:8: error",
      "warned.ssml:2:3: error",
      "warned.ssml:3:3: error",
      "<stdin>:1:1: error",
    ]);
  });

  it("says nothing of good files under --quiet", async () => {
    expect(await run(["--strict", "-q", good, good])).toEqual({ code: 0, stdout: "", stderr: "" });
  });

  it("counts the findings that it does not list", async () => {
    const { stderr } = await run(["-q"], { input: "<odd/>".repeat(10_003) });
    expect(stderr.endsWith("<stdin>: warning: 3 more are not listed.\n")).toBe(true);
  });

  it.each([
    [file("missing.ssml"), 2, "missing.ssml: error: There is no such file."],
    [dirname(file("folder/a")), 2, "folder: error: It is a directory."],
    ["Pay $5", 2, "To normalize text itself, pipe it in."],
    [file("image.png", Buffer.alloc(64).fill("\x89PNG\0\0\0\0", "latin1")), 1, "image.png: error: "],
  ])("goes on after %s", async (path, code, message) => {
    expect(await run([path, broken, good])).toEqual({
      code,
      stdout: "two cats\n",
      stderr: expect.stringContaining(message),
    });
  });

  it("lets no control character reach the terminal", async () => {
    const hostile = "\x1b[2J\x9b\x07\u202e\x7f";
    const path = file(`a\n${hostile}.ssml`, '<say-as interpret-as="\x9b2J\u202e">a</say-as>');
    const lexicon = file(`${hostile}.json`, `{${hostile}`);
    for (const args of [[path], [path, "--json"], [`--${hostile}`], ["--lexicon", lexicon, path], [hostile]]) {
      const { stdout, stderr } = await run(args, { isTTY: true });
      expect(stderr).toMatch(/^[ -~]+\\u009b[ -~]+\n$/);
      expect(stdout).toMatch(/^[ -~]*\n?$/);
    }
  });
});

describe("lexicons", () => {
  const pls = file("words/a.pls", PLS);
  const json = file("a.json", '{"Nginx": "the proxy", "__proto__": "prototype", "k8s": "Kubernetes"}');
  const document = '<speak><lexicon uri="a.pls"/>Nginx</speak>';

  it("applies each --lexicon, the first above the others", async () => {
    const input = "Nginx on k8s __proto__";
    expect(await run(["--lexicon", pls, "--lexicon", json], { input })).toEqual(
      said("engine x on Kubernetes prototype"),
    );
  });

  it("finds a document's own beside it, or in --lexicon-dir", async () => {
    expect(await run([file("words/a.ssml", document)])).toEqual(said("engine x"));
    expect(await run(["--lexicon-dir", file("words/")], { input: document })).toEqual(said("engine x"));
    expect((await run([file("elsewhere.ssml", document)])).stderr).toContain("[lexicon-unavailable]");
  });
});

describe("the command line", () => {
  it.each([
    [["--jsno"], 'There is no option "--jsno".'],
    [["--constructor"], 'There is no option "--constructor".'],
    [["-x"], 'There is no option "-x".'],
    [["--lang"], "--lang needs a value."],
    [["--lang", "--json"], "--lang needs a value."],
    [["--json=1"], "--json takes no value."],
    [["--format", "html"], '--format is "html"; it must be ssml or text or markdown.'],
    [["--lang", "not a tag", good, good], '--lang is "not a tag"'],
    [["--encoding", "ebcdic"], '"ebcdic" is not supported'],
    [["--lexicon-dir", good], "which is no directory"],
    [["--lexicon", file("none.pls")], "--lexicon none.pls: There is no such file."],
    [["--lexicon", file("bad.pls", "<lexicon>")], "--lexicon bad.pls: It cannot be used: "],
    [["--lexicon", file("list.json", "[]")], "It must be a PLS document, or a JSON object"],
    [["--lexicon", file("number.json", '{"a": 1}')], 'The spoken form of "a" must be a string.'],
    [["-", "-"], "only once"],
    [["serve", "--json"], 'serve has no option "--json".'],
    [["serve", "8080"], 'serve takes options only, not "8080".'],
    [["serve", "--port", "70000"], '--port is "70000"'],
  ])("refuses %j in one line", async (args, message) => {
    const result = await run(args);
    expect(result).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
    expect(result.stderr).toMatch(/^ssml-normalizer: .*\n$/);
  });

  it("prints the package's version", async () => {
    expect(await run(["--version"])).toEqual(said(JSON.parse(read("package.json")).version));
  });

  it("has every option in the help and the manual", async () => {
    const { code, stdout } = await run(["serve", "-h"]);
    expect(code).toBe(0);
    for (const name of Object.keys({ ...NORMALIZE_OPTIONS, ...SERVE_OPTIONS })) {
      for (const text of [stdout, read("docs/library.md")]) expect(text).toMatch(new RegExp(`--${name}[^\\w-]`));
    }
  });
});

describe("output that cannot be written", () => {
  const failing = (code) => ({ writeError: Object.assign(new Error(code), { code }) });

  it("stops quietly at a closed pipe, but finishes a --strict check", async () => {
    expect(await run([good, broken], failing("EPIPE"))).toEqual({ code: 0, stdout: "", stderr: "" });
    expect((await run(["--strict", good, good, warned], failing("EPIPE"))).code).toBe(1);
  });

  it("reports a full disk", async () => {
    expect(await run([good], failing("ENOSPC"))).toMatchObject({ code: 2, stderr: expect.stringContaining("ENOSPC") });
  });
});

describe("--fail-on-warnings", () => {
  const dialect = '<speak><amazon:effect name="whispered">R&amp;D 5</amazon:effect></speak>';

  it("allows a vendor's dialect, which --strict does not", async () => {
    expect(await run(["--fail-on-warnings"], { input: dialect })).toMatchObject({ code: 0, stderr: "" });
    expect((await run(["--strict"], { input: dialect })).code).toBe(1);
  });

  it("fails on a warning, and still prints the words", async () => {
    expect(await run(["--fail-on-warnings"], { input: "<speak><shout>5</shout></speak>" })).toEqual({
      code: 1,
      stdout: "five\n",
      stderr: expect.stringMatching(/^<stdin>:1:8: warning: .*\[unknown-element\]\n$/),
    });
  });
});

describe("the options for the ear", () => {
  it.each([
    [["--engine", "polly"], "Pay $5.", "<speak>Pay five dollars.</speak>\n"],
    [["--leave", "money", "--leave", "time"], "$5 at 9:05 for 2", "$5 at 9:05 for two\n"],
    [["--clock", "12"], '{"text": "At 14:30", "clock": "written"}', "At two thirty P M\n"],
    [["--skip", ""], '{"text": "See a.com/b", "skip": ["urls"], "urls": "host"}', "See A dot com\n"],
  ])("%j", async (args, input, stdout) => {
    expect((await run(args, { input })).stdout.toLowerCase()).toBe(stdout.toLowerCase());
  });

  it.each([
    ["--skip", "code,maths"],
    ["--date-order", "ydm"],
    ["--engine", "siri"],
    ["--voice", "v".repeat(201)],
  ])("a bad %s is named", async (flag, value) => {
    expect(await run([flag, value])).toMatchObject({ code: 2, stderr: expect.stringContaining(`${flag} is`) });
  });
});
