import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { CHOICES, DEFAULT_SKIP, ENGINES, SKIPPABLES } from "../../src/api/options.js";
import { capabilities, normalize } from "../../src/index.js";
import { eventually, startApp } from "../http/support.js";
import { overflowsSideways, PHONE, startBrowser } from "./support.js";

const { url } = await startApp();
const guarded = await startApp({ API_KEYS: "s3cret" });
const open = await startBrowser();
const MONEY = '#spoken [data-kind="money"]';

const settled = (page) => page.waitForSelector('#output[aria-busy="false"]');
const texts = (page, selector) => page.locator(selector).allTextContents();
const spoken = (page) => page.textContent("#spoken");
const selection = (page) =>
  page.$eval("#input", (input) => input.value.slice(input.selectionStart, input.selectionEnd));

async function openWith(input, { format = "text", at = url, ...options } = {}) {
  const page = await open(at, options);
  await page.selectOption("#format", format);
  await page.fill("#input", input);
  await settled(page);
  return page;
}

async function centreOf(page, selector) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  return [x + width / 2, y + height / 2];
}

describe("reading", () => {
  it("follows the typing, with a colour and a legend entry for each kind", async () => {
    const page = await openWith("");
    await page.locator("#input").pressSequentially("Pay $5 for 2 cats.");
    await eventually(() => spoken(page)).toBe("Pay five dollars for two cats.");
    expect(await texts(page, "#legend li")).toEqual(["money", "cardinal"]);
    const colours = (selector) =>
      page.$$eval(selector, (all) => all.map((one) => getComputedStyle(one).backgroundColor));
    const legend = await colours("#legend li");
    expect(new Set(legend).size).toBe(2);
    expect(await colours('#spoken :is([data-kind="money"], [data-kind="cardinal"])')).toEqual(legend);
  });

  it("reads every example, with warnings in the one that is about them", async () => {
    const page = await open(url);
    await settled(page);
    const buttons = await page.locator("#examples button").all();
    expect(buttons.length).toBeGreaterThan(4);
    for (const button of buttons) {
      await button.click();
      await settled(page);
      const [input, format, lang] = await Promise.all(["#input", "#format", "#lang"].map((id) => page.inputValue(id)));
      const title = await button.textContent();
      expect(await spoken(page), title).toBe(normalize({ [format]: input, lang }).text);
      expect((await texts(page, "#findings li")).length > 0, title).toBe(title === "Warnings");
    }
  });

  it("offers each of the service's languages, and reads in the chosen one", async () => {
    const page = await openWith("12");
    await page.selectOption("#lang", "da");
    await eventually(() => spoken(page)).toBe("tolv");
    const offered = await page.$$eval("#lang option", (all) => all.map(({ value }) => value.split("-")[0]));
    expect(new Set(offered)).toEqual(new Set(capabilities().languages.map(({ tag }) => tag)));
  });

  it("takes a pasted document for SSML, unless the user has chosen a format", async () => {
    const page = await open(url);
    await page.fill("#input", "<speak>2</speak>");
    await eventually(() => spoken(page)).toBe("two");
    await page.selectOption("#format", "text");
    await page.fill("#input", "<speak>3</speak>");
    await eventually(() => spoken(page)).toBe(normalize({ text: "<speak>3</speak>" }).text);
  });

  it("shows the answer as SSML and as JSON", async () => {
    const page = await openWith("<speak>2 🌮</speak>", { format: "ssml" });
    await page.check("#emoji");
    await page.selectOption("#view", "ssml");
    await eventually(() => page.innerText("#result")).toBe("<speak>two taco</speak>");
    await page.selectOption("#view", "json");
    await settled(page);
    expect(JSON.parse(await page.innerText("#result"))).toEqual(
      normalize({ ssml: "<speak>2 🌮</speak>", emoji: "name" }),
    );
  });

  it("shows the text as it is, with its added pauses and no other gap", async () => {
    const markdown = "- Cats\n- Pay $5. In 2020 5 left.";
    const page = await openWith(markdown, { format: "markdown" });
    expect(await page.innerText("#spoken")).toBe(normalize({ markdown }).text);
    expect(await texts(page, "#spoken .added")).toEqual([".", ","]);
    expect(await page.$eval(MONEY, (token) => getComputedStyle(token).paddingInline)).toBe("0px");
  });

  it("shows all of a long answer, and colours its start", async () => {
    const page = await openWith("Two cats sat. ".repeat(3000));
    expect(await spoken(page)).toBe("Two cats sat. ".repeat(3000).trim());
    expect(await page.textContent("#status")).toContain("12000 tokens (the first 4000 are coloured)");
  });

  it("never treats the input as HTML", async () => {
    const tag = "<img src=x onerror=alert(1)>";
    const escaped = tag.replace("<", "&lt;");
    const input = `<mark name="${escaped}"/><say-as interpret-as="${escaped}">a</say-as> <sub alias="${escaped}">${escaped}</sub>`;
    const page = await openWith(input, { format: "ssml" });
    await page.locator("#spoken .token").last().hover();
    expect(await page.textContent("#findings")).toContain(tag);
    expect(await page.textContent("#backdrop")).toBe(`${input} `);
    expect(await page.locator("main img").count()).toBe(0);
  });

  it("never lets a slow answer replace a newer one", async () => {
    // The slow answer is already past cancelling.
    const before = (page) =>
      page.addInitScript(() => {
        const realFetch = fetch;
        window.fetch = async (address, options) => {
          if (!options?.body.includes("slow")) return realFetch(address, options);
          const body = await (await realFetch(address, options)).json();
          await new Promise((resolve) => Object.assign(window, { release: resolve }));
          return { ok: true, json: async () => body };
        };
      });
    const page = await openWith("1", { before });
    await page.fill("#input", "slow");
    await eventually(() => page.evaluate(() => "release" in window)).toBe(true);
    await page.fill("#input", "2");
    await eventually(() => spoken(page)).toBe("two");
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 0, window.release())));
    expect(await spoken(page)).toBe("two");
  });
});

describe("engines and options", () => {
  const values = (page, selector) => page.$$eval(selector, (all) => all.map(({ value }) => value));

  it("shows the requests for each of the service's engines, as text", async () => {
    const ssml = 'Ask the FBI<break time="1s"/>for $5.';
    const page = await openWith(ssml, { format: "ssml" });
    await eventually(() => values(page, "#engine option")).toEqual(["", ...ENGINES]);
    for (const engine of ENGINES) {
      await page.selectOption("#engine", engine);
      await settled(page);
      const voice = await page.inputValue("#voice");
      expect(await texts(page, "#speech li"), engine).toEqual(normalize({ ssml, engine, voice }).speech);
    }
    await page.selectOption("#engine", "");
    await eventually(() => texts(page, "#speech li")).toEqual([]);
  });

  it("sends the voice, and says when Azure lacks one", async () => {
    const page = await openWith("2");
    await page.selectOption("#engine", "azure");
    await page.fill("#voice", "en-GB-RyanNeural");
    await eventually(() => page.textContent("#speech")).toContain('<voice name="en-GB-RyanNeural">');
    await page.fill("#voice", "");
    await eventually(() => page.textContent("#findings")).toContain('"voice"');
  });

  it("offers every value of every option, and reads by them", async () => {
    const text = "The FBI at example.com/a by 14:30 on 03/04/2025 for $5.";
    const page = await openWith(text);
    const options = { letters: "dotted", urls: "host", dateOrder: "dmy", clock: "12" };
    for (const [name, value] of Object.entries(options)) {
      const offered = (await values(page, `[name="${name}"] option`)).slice(1);
      expect(offered).toEqual(CHOICES[name].slice(name === "dateOrder" ? 0 : 1));
      await page.selectOption(`[name="${name}"]`, value);
    }
    expect(await values(page, '[name="skip"]')).toEqual(SKIPPABLES);
    expect(await values(page, '[name="skip"]:checked')).toEqual(DEFAULT_SKIP);
    await page.fill('[name="leave"]', "money, score");
    await page.keyboard.press("Enter");
    await eventually(() => spoken(page)).toBe(normalize({ text, ...options, leave: ["money"] }).text);
    await page.check('[name="skip"][value="urls"]');
    await eventually(() => texts(page, "#legend li")).toContain("skipped");
  });
});

describe("links between tokens and their source", () => {
  const INPUT = "😀 Pay\n\t$5 for 2 cats.";

  it("follow the pointer, both ways", async () => {
    const page = await openWith(INPUT);
    await page.hover(MONEY);
    expect(await texts(page, ".linked")).toEqual(["$5", "five dollars"]);
    expect(await page.textContent("#details")).toBe("money$5→ five dollars");
    await page.mouse.move(...(await centreOf(page, '#backdrop [data-kind="cardinal"]')));
    expect(await texts(page, ".linked")).toEqual(["2", "two"]);
  });

  it("follow the keyboard, both ways", async () => {
    const page = await openWith("Pay $5 for 2 cats.");
    await page.focus("#listen");
    for (const key of ["Tab", "ArrowRight"]) await page.keyboard.press(key);
    expect(await texts(page, ".linked")).toEqual(["$5", "five dollars"]);
    expect(await page.locator('#spoken [tabindex="0"]').count()).toBe(1);
    await page.keyboard.press("Enter");
    expect(await selection(page)).toBe("$5");
    await page.keyboard.press("Home");
    expect(await texts(page, ".linked")).toEqual(["Pay", "Pay"]);
  });

  it("follow a finger, both ways", async () => {
    const page = await openWith(INPUT, PHONE);
    await page.tap(MONEY);
    await eventually(() => texts(page, ".linked")).toEqual(["$5", "five dollars"]);
    await page.touchscreen.tap(...(await centreOf(page, '#backdrop span:text-is("cats")')));
    await eventually(() => texts(page, ".linked")).toEqual(["cats", "cats"]);
  });

  it("scroll a source into view", async () => {
    const page = await openWith(`Pay $5${"\n".repeat(100)}`);
    await page.$eval("#editor", (editor) => editor.scrollTo(0, 10_000));
    await page.hover(MONEY);
    const [source, frame] = await Promise.all(
      ["#backdrop .linked", "#editor"].map((id) => page.locator(id).boundingBox()),
    );
    expect(source.y).toBeGreaterThanOrEqual(frame.y);
  });

  it("keep their colours in place while an answer is awaited", async () => {
    const page = await openWith("Pay $5");
    await page.route("**/normalize", () => {});
    await page.keyboard.press("Home");
    await page.keyboard.type("Now ");
    expect(await texts(page, '#backdrop [data-kind="money"]')).toEqual(["$5"]);
  });
});

describe("warnings and errors", () => {
  it.each([
    ["😀\n a <odd>b</odd>", "Warning at 2:4", "<odd>"],
    ["<speak>\n😀<s>a</speak>", "Error at 2:6", "</speak>"],
  ])("are marked at their place in %j", async (input, title, marked) => {
    const page = await openWith(input, { format: "ssml" });
    expect(await texts(page, "#findings strong")).toEqual([title]);
    expect((await texts(page, "#backdrop [data-severity]")).join("")).toBe(marked);
    await page.click("#findings button");
    expect(await selection(page)).toBe(marked);
  });

  it("are all listed under strict", async () => {
    const page = await openWith("<odd/> <odder/>", { format: "ssml" });
    await page.check("#strict");
    await settled(page);
    expect(await texts(page, "#findings strong")).toEqual(expect.arrayContaining(["Error at 1:1", "Error at 1:8"]));
    expect(await page.isDisabled("#listen")).toBe(true);
  });

  it("say that the service is away, and go once it is back", async () => {
    const page = await openWith("2", { before: (page) => page.route("**/normalize", (route) => route.abort()) });
    expect(await page.textContent("#findings")).toContain("The service does not answer.");
    await page.unrouteAll();
    await eventually(() => spoken(page)).toBe("two");
    expect(await texts(page, "#findings li")).toEqual([]);
  });

  it("ask for an API key where the service wants one", async () => {
    expect(await (await openWith("2")).isVisible("#key")).toBe(false);
    const page = await openWith("2", { at: guarded.url });
    await page.fill("#key", "wröng ✗");
    await settled(page);
    expect(await texts(page, "#findings code")).toEqual(["unauthorized"]);
    await page.fill("#key", "s3cret");
    await eventually(() => spoken(page)).toBe("two");
  });
});

describe("copy as curl", () => {
  const AWKWARD = "It's \"$HOME\" `echo a` $(echo b) !! \\n \\' %s\n@file\nJSON\n\té 😀 \u009b\u202e";
  const permissions = ["clipboard-read", "clipboard-write"];

  async function runInShell(command) {
    const env = { ...process.env, API_KEY: "s3cret", no_proxy: "127.0.0.1" };
    const running = promisify(execFile)("sh", { env, maxBuffer: 2 ** 26 });
    running.child.stdin.end(`${command}\n`);
    return JSON.parse((await running).stdout);
  }

  it.each([
    ["awkward text", AWKWARD],
    ["more than an argument holds", `${AWKWARD}${" ".repeat(140_000)}end`],
  ])("gives a command that sends %s, and keeps the key out", async (_name, text) => {
    const page = await openWith(text, { at: guarded.url, permissions });
    await page.fill("#key", "s3cret");
    await page.click("#copy");
    await page.getByText("Copied").waitFor();
    const command = await page.evaluate(() => navigator.clipboard.readText());
    expect(command).not.toMatch(/s3cret|[\u009b\u202e]/);
    expect(await runInShell(command)).toEqual(normalize({ text }));
  });

  it("selects the command where there is no clipboard", async () => {
    const before = (page) => page.addInitScript(() => delete Navigator.prototype.clipboard);
    const page = await openWith("2", { before });
    await page.click("#copy");
    expect((await runInShell(await page.evaluate(() => String(getSelection())))).text).toBe("two");
  });
});

describe("listen", () => {
  // Headless Chromium has no voice, so this stands in for one.
  const before = (page) =>
    page.addInitScript(() => {
      window.said = [];
      speechSynthesis.speak = (utterance) => window.said.push(utterance);
    });
  const said = (page) => page.evaluate(() => window.said.map(({ lang, text }) => `${lang} ${text}`));
  const report = (page, type, details = {}) =>
    page.evaluate(([type, details]) => window.said.at(-1)[`on${type}`](details), [type, details]);

  it("says the words in their languages, and follows them", async () => {
    const page = await openWith('Pay $5<break time="10ms"/> <lang xml:lang="sv">12</lang>.', {
      format: "ssml",
      before,
    });
    await page.click("#listen");
    await report(page, "boundary", { charIndex: 9 });
    expect(await texts(page, ".linked")).toEqual(["$5", "five dollars"]);
    await report(page, "end");
    await eventually(() => said(page)).toEqual(["en-US Pay five dollars", "sv tolv."]);
    await report(page, "end");
    expect(await page.textContent("#listen")).toBe("Listen");
  });

  it("stops when asked, and says when there is no voice", async () => {
    const page = await openWith("One cat. Two cats.", { before });
    await page.click("#listen");
    await page.click('button:text-is("Stop")');
    await report(page, "end");
    expect(await said(page)).toEqual(["en-US One cat."]);
    await page.click("#listen");
    await report(page, "error", { error: "synthesis-failed" });
    expect(await page.textContent("#status")).toContain("no working voice for en-US");
  });
});

describe("layout", () => {
  it.each([
    ["desktop", {}, "x"],
    ["phone", PHONE, "y"],
  ])("fits a %s, with the colours under their text", async (_name, device, axis) => {
    const input = `${"a".repeat(300)} <${"b".repeat(100)}/>\n${"Pay $5,  well-known\t(12) cats… שלום 3 ".repeat(40)}\n\n`;
    const page = await openWith(input, { format: "ssml", ...device });
    await page.locator("#spoken .token").first().focus();
    expect(await overflowsSideways(page)).toBe(false);
    const [editor, output] = await Promise.all(["#editor", "#output"].map((id) => page.locator(id).boundingBox()));
    expect(output[axis]).toBeGreaterThan(editor[axis] + editor[axis === "x" ? "width" : "height"]);
    // The textarea needs just the height of its copy only if both wrap alike.
    const [needed, copied] = await page.$eval("#input", (area) => {
      area.style.height = "0";
      return [area.scrollHeight, area.previousElementSibling.offsetHeight];
    });
    expect(Math.abs(needed - copied)).toBeLessThanOrEqual(1);
  });

  it.each([320, 360])("clips nothing of any example on a phone %i wide", async (width) => {
    const page = await open(url, { ...PHONE, viewport: { ...PHONE.viewport, width } });
    await page.selectOption("#engine", "azure");
    for (const button of await page.locator("#examples button").all()) {
      await button.click();
      await settled(page);
      const clipped = await page.$$eval("main *", (all) =>
        all.flatMap((one) => {
          const scrolls = one.scrollWidth > one.clientWidth + 1 || one.scrollHeight > one.clientHeight + 1;
          const hides = scrolls && getComputedStyle(one).overflow !== "visible";
          const frame = (one.parentElement.closest(".card") ?? document.body).getBoundingClientRect();
          return hides || one.getBoundingClientRect().right > frame.right ? [one.id || one.outerHTML.slice(0, 60)] : [];
        }),
      );
      expect(clipped, await button.textContent()).toEqual([]);
    }
  });

  it("follows the system's light or dark", async () => {
    const page = await openWith("$5");
    const colours = () =>
      page.$$eval(`body, ${MONEY}`, (all) => all.map((one) => getComputedStyle(one).backgroundColor));
    const light = await colours();
    await page.emulateMedia({ colorScheme: "dark" });
    expect(new Set([...light, ...(await colours())]).size).toBe(4);
  });
});
