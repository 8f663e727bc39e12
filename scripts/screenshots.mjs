// Retakes the pictures of the playground and of Share from the production build: `node scripts/screenshots.mjs`.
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

execFileSync(process.execPath, [join(root, 'scripts/build.mjs'), ...PLAYGROUND_BUILDS], { stdio: 'inherit' });
const site = await serveFolder(join(root, 'dist'), 0);
const browser = await chromium.launch({ executablePath: chromiumPath });
try {
  const page = await browser.newPage({ viewport: { width: 1360, height: 830 } });
  await page.goto(site.url);
  await calculated(page);
  await select(page, 'D1');
  await page.waitForTimeout(PAINT_MS);
  await page.screenshot({ path: join(root, 'docs/images/playground.png') });

  await typeInto(page, 'J3', '5-year 6% bond');
  await typeInto(page, 'K3', '=BOND.PRICE(5,6%,D1#,B9,B10)');
  await page.getByRole('button', { name: 'Share', exact: true }).click();
  await page.getByText('Live: 2 formulas').waitFor();
  await page.waitForTimeout(PAINT_MS);
  await page.screenshot({ path: join(root, 'docs/images/share.png') });
} finally {
  await browser.close();
  await site.close();
}
