import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, afterEach, expect } from "vitest";

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const path = process.env.CHROMIUM || candidates.find(existsSync);
  if (!path) throw new Error("These tests need Chromium on PATH, or its path in CHROMIUM.");
  return path;
}

/** Starts Chromium and gives a function that opens a page. A test fails if a page errs or looks outside its origin. */
export async function startBrowser() {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
  });
  const faults = [];
  afterAll(() => browser.close());
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });

  return async function open(url, { before, otherOrigins = [], ...options } = {}) {
    const page = await (await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options })).newPage();
    page.setDefaultTimeout(30_000);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      // Chromium logs each refusal by the API, which some tests ask for.
      const fromApi = /\/(normalize|capabilities)$/.test(message.location().url);
      if (message.type() === "error" && !fromApi) faults.push(message.text());
    });
    page.on("request", (request) => {
      const origins = [new URL(url).origin, ...otherOrigins];
      if (!origins.includes(new URL(request.url()).origin)) faults.push(`Asked for ${request.url()}`);
    });
    await before?.(page);
    await page.goto(url);
    return page;
  };
}

export function overflowsSideways(page) {
  return page.evaluate((width) => document.documentElement.scrollWidth > width, page.viewportSize().width);
}
