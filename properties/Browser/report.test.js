// Run by BrowserTests.cs, which writes the pages into the folder that PANELCHECK_PAGES names.
import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const folder = process.env.PANELCHECK_PAGES;
const executablePath = process.env.PATH.split(delimiter).map((part) => join(part, "chromium")).find(existsSync);
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
const page = await browser.newPage();
after(() => browser.close());

let complaints = [];
let requests = [];
page.on("console", (message) => complaints.push(message.text()));
page.on("pageerror", (error) => complaints.push(error.message));
page.on("dialog", (dialog) => complaints.push(`a dialog: ${dialog.message()}`) && dialog.dismiss());
page.on("request", (request) => requests.push(request.url()));

async function open(name, { width = 1100, media = "screen" } = {}) {
  [complaints, requests] = [[], []];
  const url = pathToFileURL(join(folder, `${name}.html`)).href;
  await page.setViewportSize({ width, height: 800 });
  await page.emulateMedia({ media });
  await page.goto(url);
  return url;
}

const count = (selector) => page.locator(selector).count();
const text = (selector) => page.locator(selector).first().textContent();
const box = (selector, index = 0) => page.locator(selector).nth(index).boundingBox();
const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
const middle = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });
const holds = (outer, { x, y }) => x > outer.x && x < outer.x + outer.width && y > outer.y && y < outer.y + outer.height;

for (const name of readdirSync(folder).filter((file) => file.endsWith(".html")).map((file) => basename(file, ".html"))) {
  test(`${name} loads nothing, logs nothing and fits a phone`, async () => {
    const url = await open(name, { width: 390 });

    assert.deepEqual(requests, [url]);
    assert.deepEqual(complaints, []);
    assert.equal(await count("script, img, iframe, object, [src], [onerror], #x, [href]:not([href^='#'], [rel=icon])"), 0);
    assert.equal(await overflow(), 0);
    assert.ok(await page.locator("footer").isVisible());
  });
}

test("hostile strings and file names are shown as they are", async () => {
  await open("hostile-edid");
  assert.match(await text("section.subject h2"), /<img src=x onerror=alert\(1\)>"'&\]\]>.*\\x1B\[2J\\u202E/);
  assert.match(await text(".decode"), /<\/svg><b id=x.*"><script>/);
  assert.match(await text("main"), /Nothing was checked: <\/style><\/title>/);

  await open("hostile-sequence");
  assert.match(await page.title(), /<script>alert\(1\)<\/script>/);
  assert.match(await text("svg.waves"), /"><img src=x>/);
});

test("the policy would stop a script that got in", async () => {
  await open("lint");
  await page.evaluate(() => document.body.append(
    Object.assign(document.createElement("script"), { text: "document.title = 'it ran'" })));

  assert.notEqual(await page.title(), "it ran");
  assert.match(complaints.join(), /Content Security Policy/);
});

test("the byte map has sixteen bytes to a row, and explains one on hover", async () => {
  await open("edid");
  const [first, sixteenth, next] = [await box(".bytes i"), await box(".bytes i", 15), await box(".bytes i", 16)];
  assert.deepEqual([await count(".bytes i"), sixteenth.y, next.x], [128, first.y, first.x]);
  assert.equal(await count(".tip:visible"), 0);

  await page.locator(".bytes i").nth(0x08).hover();
  assert.match(await text(".tip:visible"), /bytes 0x08-0x09.*manufacturer: AUO/s);
});

test("the keyboard reaches a field, and the bytes of a finding carry it", async () => {
  await open("edid");
  await page.mouse.move(0, 0);
  await page.locator(".run.fail").focus();
  assert.match(await text(".tip:visible"), /bytes 0x71-0x7D.*error: The EDID names another model/s);

  await page.keyboard.press("Tab");
  assert.match(await text(".tip:visible"), /extension count/);
});

test("severities differ by more than colour", async () => {
  await open("edid");
  const underline = (kind) => page.locator(`.run.${kind} i`).first().evaluate((cell) => getComputedStyle(cell).borderBottomStyle);

  assert.deepEqual(await Promise.all(["fail", "doubt", "info"].map(underline)), ["solid", "dashed", "dotted"]);
});

test("each colour that passes lies in its tolerance box", async () => {
  await open("lint");
  assert.equal(await count(".gamut .tolerance"), 4);
  for (let color = 0; color < 4; color++) {
    assert.ok(holds(await box(".gamut .tolerance", color), middle(await box(".gamut .mark.pass", color))));
  }
});

test("an interval ends in its band only if it passes, and the failure is flagged", async () => {
  await open("sequence");
  const ends = async (row) => holds(await box(`${row} .allowed`), middle(await box(`${row} .mark`)));

  assert.equal(await ends(".interval.pass:has-text('T3')"), true);
  assert.equal(await ends(".interval.fail:has-text('T8')"), false);
  assert.match(await text(".flag.fail"), /BL_EN rise comes 15 ms before VIDEO rise/);
});

test("a DCR reading lies in its envelope, and one that fails outside", async () => {
  await open("measure");
  const envelope = await box(".dcr .envelope");

  assert.ok(holds(envelope, middle(await box(".dcr .mark.pass", 1))));
  assert.ok(middle(await box(".dcr .mark.fail")).y < envelope.y);
});

test("a mode's figures are drawn against their limits", async () => {
  await open("timing");
  const row = "tr:has(.mark.fail)";
  const band = await box(`${row} .allowed`);

  assert.ok(middle(await box(`${row} .mark`)).x > band.x + band.width);
  assert.match(await text("svg.mode"), /2104 pixels.*back porch152/s);
});

test("the pins that a supply would destroy are marked", async () => {
  await open("compare");

  assert.match(await text(".pins tr:has(.marked.fail):has-text('TP_Data')"), /38VLED/);
});

test("in print, nothing is cut off or folded away", async () => {
  for (const name of ["sequence", "lint", "compare", "batch"]) {
    // The width of A4 inside the margins.
    await open(name, { width: 688, media: "print" });
    assert.equal(await overflow(), 0, name);
  }

  assert.ok(await page.locator("details li").first().evaluate((item) => item.checkVisibility()));
});
