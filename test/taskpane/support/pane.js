import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { serveFolder } from '../../../src/cli/server';
import { launchChromium, sealedContext } from '../../support/browser';

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Hazardline</title>
<link rel="icon" href="data:,"><link rel="stylesheet" href="scriptedPage.css">
<body style="margin:0"><div id="pane" style="height:100vh"></div><script src="scriptedPage.js"></script>`;

/** Drives the pane as a user would, by the names of what is on show. */
export function paneOn(page) {
  const root = page.locator('.hz-pane');
  const shown = (locator) => locator.filter({ visible: true });
  const field = (label) => shown(root.getByLabel(label, { exact: true }));
  const button = (name) => root.getByRole('button', { name, exact: typeof name === 'string' });
  return {
    page,
    root,
    field,
    button,
    async click(...names) {
      for (const name of names) await button(name).click();
    },
    start: (title) => root.getByRole('button', { name: title }).click(),
    step: (title) => root.getByRole('list', { name: 'Steps' }).getByRole('button', { name: title }).click(),
    pick: (label) => root.getByRole('radio', { name: new RegExp(`^${label}`) }).check(),
    fill: (label, text) => field(label).fill(text),
    select: (label, option) => field(label).selectOption({ label: option }),
    async paste(text) {
      if ((await field('Paste or type the cells').count()) === 0) await button('Paste').click();
      await field('Paste or type the cells').fill(text);
    },
    /** Waits until the text is on show. */
    sees: (text) => shown(root.getByText(text)).first().waitFor(),
    async write(name = /^Write sheet/) {
      await button(name).click();
      await this.sees(/^Wrote /);
    },
    /** Of the scripted workbook: the sheets that were added, and a way to change it. */
    written: () => page.evaluate(() => window.book.sheets.slice(1)),
    script: (changes) => page.evaluate((given) => void Object.assign(window.book, given), changes),
  };
}

/** Gives the enclosing suite `open(script, options)`: the pane at 320 px, on a scripted workbook. */
export function useScriptedPane() {
  const problems = [];
  let folder, site, browser;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'hazardline-pane-'));
    buildSync({
      entryPoints: [join(__dirname, 'scriptedPage.js')],
      outdir: folder,
      bundle: true,
      minify: true,
    });
    writeFileSync(join(folder, 'index.html'), PAGE);
    site = await serveFolder(folder, 0);
    browser = await launchChromium();
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(problems.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await site?.close();
    rmSync(folder, { recursive: true, force: true });
  });
  return async (script = {}, options = {}) => {
    const context = await sealedContext(browser, problems, {
      viewport: { width: 320, height: 720 },
      ...options,
    });
    context.setDefaultTimeout(30_000);
    const page = await context.newPage();
    await page.addInitScript((given) => (window.script = given), script);
    await page.goto(site.url);
    return paneOn(page);
  };
}
