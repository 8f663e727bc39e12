// The README's formulas, in the built taskpane.html under Microsoft's office.js, with blanks delivered as 0.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { numfmt } from '@univerjs/core';
import axe from 'axe-core';
import { useBrowser } from '../support/browser';
import { built, callsOn } from '../support/office/addIn';
import { typingOn } from '../support/office/formulas';
import { Host } from '../support/office/host';
import { openInChromium } from '../support/office/pages';
import { describeWithChromium } from '../support/programs';
import { expectClose } from '../support/worksheet';
import { DISNEY, DISNEY_HAZARDS, firstHazard } from './support/disney';
import { paneOn } from './support/pane';

const README = readFileSync(join(__dirname, '../../README.md'), 'utf8');
const FORMULAS = Object.fromEntries(
  [...README.matchAll(/^([A-Z]\d) +(=.*\))(?= {2})/gm)].map((found) => found.slice(1)),
);

const POINTS_PER_DIGIT = 5.25;

describeWithChromium("the README's formulas in Excel", () => {
  const browser = useBrowser('addin');
  let host, page, pane, user;

  beforeEach(async () => {
    host = new Host({ functions: JSON.parse(built('functions.json')).functions });
    host.fill(DISNEY);
    page = await openInChromium(host, browser);
    await page.setViewportSize({ width: 320, height: 720 });
    pane = paneOn(page);
    user = typingOn(host, callsOn(host).call);
    await user.type(FORMULAS);
  });
  afterEach(() => page.context().close());

  const valuesIn = (address) => user.rangeAt(address).values.flat();

  /** As Excel would draw it. */
  function shown(address) {
    const { values, numberFormat, worksheet, columnIndex } = user.rangeAt(address);
    const text = numfmt.format(numberFormat[0][0], values[0][0]);
    return text.length * POINTS_PER_DIGIT > (worksheet.widths[columnIndex] ?? 48) ? '###' : text;
  }

  async function format(address, outcome) {
    user.select(address);
    await pane.click('Format this result');
    await pane.sees(outcome);
  }

  async function expectAccessible() {
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run('.hz-pane'));
    expect(violations.map(({ id }) => id)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  }

  test('are right, filled down and retyped, and can be read', async () => {
    const [header, ...rows] = user.rangeAt('D1#').values;
    const hazards = String.fromCharCode('D'.charCodeAt(0) + header.indexOf('Hazard rate'));
    expectClose(valuesIn(`${hazards}2:${hazards}${rows.length + 1}`), DISNEY_HAZARDS, { rel: 5e-6 });

    // Each quote's own term gives the quote back.
    const filled = (row) => FORMULAS.K1.replace('(4, D1#', `(A${row}, $D$1#`);
    const rowNumbers = [2, 3, 4, 5, 6, 7];
    await user.type(Object.fromEntries(rowNumbers.map((row) => [`M${row}`, `${filled(row)}*10000`])));
    expectClose(valuesIn('M2:M7'), [9, 13, 20, 33, 47, 61], { abs: 1e-8 });

    await format('E4', /^Formatted Sheet1!D1:/);
    await format('K1', 'Formatted Sheet1!K1.');
    await format('M5', /part of a longer formula/);
    expect([`${hazards}2`, `${hazards}7`].map(shown)).toEqual(['0.1499%', '1.7550%']);
    expect(shown('K1')).toMatch(/^0\.28(0[5-9]|1[0-4])%$/);

    await user.type({ B2: 12, B5: 40 });
    expectClose(valuesIn('M2:M7'), [12, 13, 20, 40, 47, 61], { abs: 1e-8 });
    expect(shown(`${hazards}2`)).toBe(`${(100 * firstHazard(12)).toFixed(4)}%`);
    expect(shown('M5')).toBe('40');

    // A quote that is cleared is skipped, where a 0 would be refused.
    await user.type({ B5: null });
    expectClose(valuesIn('M2:M7').toSpliced(3, 1), [12, 13, 20, 47, 61], { abs: 1e-8 });
  });

  test('a typed ticket shows amounts and dates', async () => {
    await user.type({ A10: '=CDS.TICKET(10000000, "5Y", "100bp", "100bp", 3%, 40%, "2025-10-15")' });
    await format('B20', 'Formatted Sheet1!A10:B25.');
    // At par nothing is lost but 60% of the notional, and 24 days have accrued since 22 September.
    expect(['B14', 'B20', 'B23'].map(shown)).toEqual(['6,666.67', '6,000,000.00', '2030-12-20']);
  });

  test('a blank recovery is refused and explained, until About switches that off', async () => {
    await user.type({ K1: FORMULAS.K1.replace('40%', 'C10') });
    await format('K1', /^recovery: is blank/);
    await expectAccessible();

    await pane.click('About');
    await pane.sees(/^On\. /);
    await pane.field('Tell blank cells from zeros').uncheck();
    await pane.sees(/^Off\. A blank cell may reach a formula as 0/);
    await user.type({});
    expect(valuesIn('K1')).toEqual([expect.any(Number)]);
    await pane.field('Tell blank cells from zeros').check();

    host.failAt('Worksheet.getUsedRangeOrNullObject', 'GeneralException');
    await user.type({});
    await pane.sees(/^Off until the add-in is next loaded.*GeneralException/);
    await expectAccessible();
  });
});
