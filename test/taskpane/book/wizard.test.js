import axe from 'axe-core';
import { dayOf } from '../../../src/engine/dates/day';
import { cellAddress } from '../../../src/sheets/address';
import { useBrowser } from '../../support/browser';
import { contentsOf, openPlayground, PLAYGROUND_BUILDS, typeInto, valueAt } from '../../support/playground';
import { describeWithChromium } from '../../support/programs';
import { cellsOf } from '../../support/worksheet';
import { paneOn } from '../support/pane';

const TRADES = [
  ['Id', 'Name', 'Side', 'Notional', 'Coupon', 'Maturity'],
  ['T1', 'Alder', 'Buy', 10_000_000, '100bp', '2029-12-20'],
  ['T2', 'Birch', 'Sell', 5_000_000, '100bp', '2030-06-20'],
  ['T3', 'Cedar', 'Sell', 2_000_000, '500bp', '2027-06-20'],
];
const QUOTES = [
  ['Name', 'Currency', '1Y (bp)', '3Y (bp)', '5Y (bp)', 'Recovery'],
  ['Alder', 'USD', 40, 80, 123, '40%'],
  ['Birch', 'EUR', 25, 45, 70, '40%'],
  ['Cedar', 'USD', 900, 780, 700, '30%'],
];
const RATES = [
  ['Tenor', 'SOFR', 'ESTR'],
  ['1Y', '3.6%', '1.87%'],
  ['10Y', '3.62%', '2.48%'],
];

const changed = (grid, row, column, cell) => grid.with(row, grid[row].with(column, cell));
const csv = (grid) => grid.map((row) => row.join(',')).join('\n');

function totalsOn(quotes) {
  const [header, ...rows] = cellsOf('CDS.BOOK', TRADES, quotes, RATES, dayOf(2025, 10, 15), 'by=currency');
  return rows.map((row) => row[header.indexOf('Dirty value')]);
}

describeWithChromium('Mark a book, in the playground', () => {
  const browser = useBrowser(...PLAYGROUND_BUILDS);

  test('corrects a name, a side and a quote, writes the book, and follows a retyped quote', async () => {
    const page = await openPlayground(browser);
    const pane = paneOn(page);
    const range = (label) => pane.root.getByRole('group', { name: label, exact: true });
    async function pasteInto(label, grid) {
      await range(label).getByRole('button', { name: 'Paste' }).click();
      await range(label).getByLabel('Paste or type the cells').fill(csv(grid));
    }
    const open = (label, name, grid) =>
      range(label)
        .locator('input[type=file]')
        .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(csv(grid)) });

    await pane.start('Mark a book');
    await pane.fill('Valuation date', '2025-10-15');
    await pasteInto('Trades', changed(changed(TRADES, 1, 1, 'Alder Inc'), 2, 2, 'Short'));
    await pane.click('Next');
    await open('Quotes', 'quotes.csv', changed(QUOTES, 3, 4, 70));
    await pane.sees('3 rows from quotes.csv');
    await pasteInto('Rates', RATES);
    await pane.step('Check');
    await pane.sees('2 trades cannot be marked. 1 curve cannot be fitted.');
    await page.evaluate(axe.source);
    expect((await page.evaluate(() => window.axe.run('.hz-pane'))).violations).toEqual([]);
    await pane.click('Next');
    await pane.sees(/^Dirty value, EUR: Incomplete/);
    await pane.click('Back');

    await pane.select('Curve to use', 'Alder USD');
    await pane.click('Use this curve');
    await pane.sees('1 trade cannot be marked.');
    await pane.fill('Read C3 as', 'Sell');
    await pane.click('Correct the trade');
    await pane.sees(/^1 curve cannot be fitted/);
    await pane.fill('5Y par spread', '700bp');
    await pane.click('Refit');
    await pane.sees('Every live trade has a curve');
    await pane.click('Undo the last in Trades');
    await pane.fill('Read C3 as', 'Sell');
    await pane.click('Correct the trade');
    await pane.sees('Every live trade has a curve');

    await pane.click('Next');
    await pane.sees(Math.round(totalsOn(QUOTES)[0]).toLocaleString('en-US'));
    await pane.write();
    const { cells } = (await contentsOf(page)).plans.find(({ name }) => name === 'Book');
    expect(cells.filter(({ isError }) => isError)).toEqual([]);
    const { row, column } = cells.find(({ value }) => value === 'Dirty value');
    const totalAt = (i) => valueAt(page, cellAddress({ row: row + 1 + i, column }));
    expect(await totalAt(0)).toBeCloseTo(totalsOn(QUOTES)[0], 4);

    await typeInto(page, cellAddress(cells.find(({ value }) => value === 123)), '150');
    const [dollars, euros] = totalsOn(changed(QUOTES, 1, 4, 150));
    expect(dollars).toBeGreaterThan(totalsOn(QUOTES)[0] + 50_000);
    expect(await totalAt(0)).toBeCloseTo(dollars, 4);
    expect(await totalAt(1)).toBeCloseTo(euros, 4);
  }, 180_000);

  test('a curve that needs a negative hazard rate, or a recovery, has its button', async () => {
    const pane = paneOn(await openPlayground(browser));
    const quotes = pane.root.getByRole('group', { name: 'Quotes', exact: true });
    await pane.start('Mark a book');
    await pane.click('Next');
    await quotes.getByRole('button', { name: 'Paste' }).click();
    const dollars = changed(changed(QUOTES, 2, 1, 'USD'), 2, 5, '');
    await quotes.getByLabel('Paste or type the cells').fill(csv(changed(dollars, 3, 4, 70)));
    await pane.step('Check');
    await pane.sees(/^2 curves cannot be fitted/);
    expect(await pane.root.innerText()).not.toMatch(/\w=/);
    await pane.click('Floor the rate at 0');
    await pane.sees(/^1 curve cannot be fitted/);
    await pane.click('Set Recovery to 40%');
    await pane.sees('Every live trade has a curve');
  }, 180_000);
});
