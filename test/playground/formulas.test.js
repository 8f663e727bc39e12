import { useBrowser } from '../support/browser';
import {
  calculated,
  paste,
  PLAYGROUND_BUILDS,
  select,
  typeInto,
  valueAt,
  valuesAt,
} from '../support/playground';
import { describeWithChromium } from '../support/programs';
import { expectClose } from '../support/worksheet';

describeWithChromium('formulas in the playground', () => {
  const browser = useBrowser(...PLAYGROUND_BUILDS);
  const requests = [];
  let page;

  beforeAll(async () => {
    page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
    page.on('response', (response) => requests.push([response.url(), response.ok()]));
    await page.goto(browser.urlOf());
    await calculated(page);
  });

  /** The canvas under the first sheet's charts. */
  const charts = () => page.screenshot({ clip: { x: 60, y: 480, width: 700, height: 250 } });

  test('it opens on Disney’s curve, with the pane beside it', async () => {
    const hazards = [0.001499, 0.002865, 0.005851, 0.009212, 0.01496, 0.01755];
    expectClose((await valuesAt(page, 'E2:E7')).flat(), hazards, { abs: 5e-7 });
    expect(await page.locator('#pane h1').count()).toBe(1);
  });

  test('both formulas can be typed, and they and the charts follow a quote', async () => {
    await typeInto(page, 'M1', '=HAZARD.BOOTSTRAP(A1:A7, B1:B7, 5%, 40%, , "annual table")');
    await typeInto(page, 'K2', '=CDS.PARSPREAD(5, M1#, 5%, 40%, , "annual table")');
    expect(await valuesAt(page, 'M1:Q7')).toEqual(await valuesAt(page, 'D1:H7'));
    expectClose(await valueAt(page, 'K2'), 0.0033, { abs: 1e-12 });

    await select(page, 'B5');
    const before = await charts();
    await typeInto(page, 'B5', '40');
    expectClose(await valuesAt(page, 'K2'), [[0.004]], { abs: 1e-12 });
    expectClose(await valuesAt(page, 'Q5'), [[0.004]], { abs: 1e-12 });
    expect((await charts()).equals(before)).toBe(false);
  });

  test('a name is completed, and its parameters are explained', async () => {
    await select(page, 'J4');
    await page.keyboard.type('=hazard.fromsp');
    await page.locator('li', { hasText: 'HAZARD.FROMSPREAD' }).waitFor();
    await page.keyboard.press('Tab');
    await page.getByText('[options]').first().waitFor();
    await page.keyboard.type('0.012, 0.4)');
    await page.keyboard.press('Enter');
    await page.waitForFunction(() => !window.spreadsheet.book.isCellEditing());
    expectClose(await valueAt(page, 'J4'), 0.02, { abs: 1e-15 });
  });

  test('selecting an error shows its message, in a spill too', async () => {
    await typeInto(page, 'B4', '1');
    await select(page, 'D1');
    expect(await page.getByText(/^quotes:/).textContent()).toMatch(
      /3Y spread of 1 bp needs a negative hazard/,
    );
    await typeInto(page, 'J6', '=HAZARD.SURVIVAL({1;-1}, 2%)');
    await select(page, 'J7');
    expect(await page.getByText(/^term:/).textContent()).toContain('-1');
  });

  test('125 pasted names bootstrap in one call, and reprice their quotes', async () => {
    const quotes = Array.from({ length: 125 }, (_, i) =>
      [0.6, 1, 1.3, 1.5].map((shape) => Number((shape * (7 + 2.31 * i)).toFixed(2))),
    );
    const rows = quotes.map((spreads, i) => [`N${i}X`, ...spreads, '0.40']);
    await select(page, 'T1');
    await paste(page, [['Ticker', '3Y', '5Y', '7Y', '10Y', 'Recovery'], ...rows]);
    await typeInto(page, 'AA1', '=HAZARD.BOOTSTRAPALL(T1:Y126, 5%, , , "bp")');
    const results = await valuesAt(page, 'AA2:AH501');
    expect(new Set(results.map((row) => row[7]))).toEqual(new Set(['OK']));
    expectClose(
      results.map((row) => row[5] / 1e4),
      quotes.flat().map((quote) => quote / 1e4),
      { abs: 1e-12 },
    );
  });

  test('it asks only for its own files, and finds them all', () => {
    expect(requests.filter(([url, isFound]) => !isFound || !url.startsWith(browser.urlOf()))).toEqual([]);
  });
});
