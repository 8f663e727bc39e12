// Retakes the README's picture from the production build: `node scripts/screenshots.mjs`.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { importSource } from './importSource.mjs';
import { root } from './webpack/freshness.js';

const { serveFolder } = importSource('src/cli/server.ts');
const { calculated, PLAYGROUND_BUILDS, select } = importSource('test/support/playground.js');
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
} finally {
  await browser.close();
  await site.close();
}
