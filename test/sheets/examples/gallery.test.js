import axe from 'axe-core';
import { EXAMPLES, EXERCISES } from '../../../src/sheets/examples';
import { useBrowser } from '../../support/browser';
import { contentsOf, openPlayground, PLAYGROUND_BUILDS, typeInto, valueAt } from '../../support/playground';
import { describeWithChromium } from '../../support/programs';
import { cellBeside } from '../../taskpane/support/cells';
import { paneOn } from '../../taskpane/support/pane';
import { cellAddress } from '../../../src/sheets/address';

const GALLERY = 'Open a worked example';
const isLazyChunk = ({ pathname }) => /playground\.\d+\.js$/.test(pathname);

describeWithChromium('the gallery in the production build', () => {
  const browser = useBrowser(...PLAYGROUND_BUILDS);

  test('is fetched when opened, survives a failed fetch, and writes a live sheet', async () => {
    const page = await openPlayground(browser);
    const pane = paneOn(page);
    await page.route(isLazyChunk, (route) => route.fulfill({ contentType: 'text/javascript', body: '' }), {
      times: 1,
    });
    await pane.start(GALLERY);
    await pane.sees('The examples could not be loaded');
    await pane.click('Try again');
    await pane.sees(EXAMPLES[0].summary);
    expect(await pane.root.locator('.hz-menu strong:visible').allTextContents()).toEqual(
      [...EXAMPLES, ...EXERCISES].map(({ title }) => title),
    );

    await pane.write(/^Merton calibration/);
    const { cells } = (await contentsOf(page)).plans.find(({ name }) => name === 'Merton calibration');
    const beside = (label) => cellAddress(cellBeside({ cells }, label));
    expect(await valueAt(page, beside('Assets'))).toBeCloseTo(12.395387, 6);
    // The model has no scale: twice the equity and debt is twice the firm.
    await typeInto(page, beside('Equity'), '6');
    await typeInto(page, beside('Debt (face value)'), '20');
    expect(await valueAt(page, beside('Assets'))).toBeCloseTo(2 * 12.395387, 5);

    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run('.hz-pane'));
    expect(violations).toEqual([]);
  }, 120_000);
});
