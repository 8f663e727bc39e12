// Retakes the pictures of docs/images from the production build: `node scripts/screenshots.mjs`.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { importSource } from './importSource.mjs';
import { root } from './webpack/freshness.js';

const { serveFolder } = importSource('src/cli/server.ts');
const { calculated, PLAYGROUND_BUILDS, select, typeInto } = importSource('test/support/playground.js');
const { chromiumPath } = importSource('test/support/programs.js');

/** The grid paints on a later frame than the one that it is told to. */
const PAINT_MS = 1_000;

const MANY_NAMES = `Name,1Y (bp),3Y (bp),5Y (bp)
Alder,45,62,80
Birch,70,95,120
Cedar,900,250,200
Elm,130,155,180`;

/** The playground as it first opens, with ways to work its pane and to take pictures. */
async function open(browser, url, colorScheme = 'light') {
  const page = await browser.newPage({ viewport: { width: 1360, height: 830 }, colorScheme });
  page.setDefaultTimeout(90_000);
  await page.goto(url);
  await calculated(page);
  const pane = page.locator('.hz-pane');
  const shown = (locator) => locator.filter({ visible: true }).first();
  async function shoot(part, name) {
    await page.mouse.move(0, 0);
    await page.waitForTimeout(PAINT_MS);
    await part.screenshot({ path: join(root, `docs/images/${name}.png`) });
  }
  const press = (name) => shown(pane.getByRole('button', { name })).click();
  return {
    page,
    press,
    step: (name) => shown(pane.getByRole('list', { name: 'Steps' }).getByRole('button', { name })).click(),
    pick: (name) => shown(pane.getByRole('radio', { name })).check(),
    fill: (label, text) => shown(pane.getByLabel(label, { exact: true })).fill(text),
    async write(name = /^Write sheet/) {
      await press(name);
      await shown(pane.getByText(/^Wrote /)).waitFor();
      await calculated(page);
    },
    shootPage: (name) => shoot(page, name),
    shootPane: (name) => shoot(pane, name),
  };
}

async function curveWizard({ page, press, step, pick, fill, write, shootPage, shootPane }) {
  await select(page, 'D1');
  await shootPage('playground');
  await shootPane('wizard-start');
  await select(page, 'A1:B7');
  await press('Build a CDS curve');
  await fill('Name (optional)', 'Disney');
  for (const title of ['Quotes', 'Market', 'Preview', 'Write']) {
    await step(title);
    await shootPane(`wizard-${title.toLowerCase()}`);
  }
  for (const [name, contract, kind] of [
    ['live', /^Annual table/, /^Live/],
    ['add-in', /^Annual table/, /^Add-in formulas/],
    ['unsolved', /^Annual table/, /^Unsolved/],
    ['dated', /^Standard contract/, /^Live/],
  ]) {
    await step('Market');
    await pick(contract);
    if (name === 'dated') await fill('Trade date', '2005-12-23');
    await step('Write');
    await pick(kind);
    await write();
    await shootPage(`${name}-sheet`);
  }
  await step('Preview');
  await fill('Quote 4', '8');
  await shootPane('wizard-unfitted');
  await step('Quotes');
  await press('Paste');
  await fill('Paste or type the cells', MANY_NAMES);
  await step('Preview');
  await shootPane('wizard-names');
}

async function ticketAndExamples({ press, step, fill, write, shootPage, shootPane }) {
  await press('All tasks');
  await press('Price a standard CDS');
  await fill('Trade date', '2025-10-15');
  await step('Preview');
  await shootPane('wizard-ticket');
  await press('All tasks');
  await press('Open a worked example');
  await write(/^Disney, annual table/);
  await shootPage('examples');
}

async function ratingsWizard({ press, step, shootPane }) {
  await press('Rating transitions');
  await step('Preview');
  await shootPane('wizard-ratings');
}

async function share({ page, shootPage }) {
  await typeInto(page, 'J3', '5-year 6% bond');
  await typeInto(page, 'K3', '=BOND.PRICE(5,6%,D1#,B9,B10)');
  await page.getByRole('button', { name: 'Share', exact: true }).click();
  await page.getByText('Live: 2 formulas').waitFor();
  await shootPage('share');
}

execFileSync(process.execPath, [join(root, 'scripts/build.mjs'), ...PLAYGROUND_BUILDS], { stdio: 'inherit' });
const site = await serveFolder(join(root, 'dist'), 0);
const browser = await chromium.launch({ executablePath: chromiumPath });
try {
  const light = await open(browser, site.url);
  await curveWizard(light);
  await ticketAndExamples(light);
  await ratingsWizard(await open(browser, site.url, 'dark'));
  await share(await open(browser, site.url));
} finally {
  await browser.close();
  await site.close();
}
