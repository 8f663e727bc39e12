// Small files as people type and save them, opened in the curve wizard. The survivals are independent, at 3%.
import { join } from 'node:path';
import { describeWithChromium } from '../../support/programs';
import readings from '../../fixtures/reading-cases.json';
import { columnsOf } from '../../support/worksheet';
import { useScriptedPane } from '../support/pane';

const FIXTURES = join(__dirname, '../../fixtures');
const ALDER = [0.887317, 0.798673, 0.723297];
const LATEST = [0.996106, 0.976638, 0.938748];
const NEGATIVE_RATES = [0.994825, 0.974583, 0.944976];
const PERCENT = 'Percent: 0.61 is 0.61%';

/** Each with the answers that it must ask for, and the survivals of its last name. */
const FITTED = [
  ['cds-beside-a-10y-yield.csv', { Tenor: '5Y' }, [0.813919]],
  ['name-that-starts-like-a-tenor.csv', { Tenor: '5Y' }, [0.881225]],
  ['settlement-date-history.csv', {}, LATEST],
  ['tenor-inside-a-ric.csv', {}, LATEST],
  ['Ruritania CDS 5 Years USD Historical Data.csv', {}, [0.772827]],
  ['CDS_5YEAR.csv', {}, [0.929932]],
  ['margin-note-splits-a-curve.xlsx', {}, [0.988444, 0.952525, 0.895312]],
  ['names-side-by-side.xlsx', {}, [0.981901, 0.960852, 0.937947]],
  ['recovery-above-a-units-row.xlsx', {}, ALDER],
  ['recovery-above-a-units-row.csv', {}, ALDER],
];

/** Each with its question, and what then stands in the table. */
const SHOWN = [
  ['changes-beside-the-quote.csv', {}, /Italy 5Y 5Y: 100.00 bp/],
  ['quote-type-column.csv', {}, /B 1Y to 5Y 5Y: 35.000% upfront C 1Y to 5Y 5Y: 110.00 bp/],
  ['unit-column.csv', {}, /B 1Y to 5Y 5Y: 1,400.00 bp C 1Y to 5Y 5Y: 110.00 bp/],
  ['thousands-point.csv', { 'Decimal mark': /^Comma/ }, /1,400.00 bp| 1400$/],
  ['row-numbers.csv', { 'Term column': /Laufzeit/ }, /^1Y 50 3Y 60 5Y 70$/],
  ['tenor-in-months.csv', {}, /^6M 50 1Y 60 3Y 70 5Y 75$/],
  ['bare-months.csv', { 'Terms in': /^Months/ }, /^6M \d+ 1Y \d+ 3Y \d+ 5Y/],
  ['one-name-three-spellings.csv', {}, /^1Y 50 3Y 100 5Y 150$/],
  ['two-digit-years.csv', { 'Date order': /^Year first/ }, / 54$/],
  ['lgd.csv', { 'LGD holds': /^The loss/ }, /^1Y 50 5Y 100$/],
];

const RATES = [
  ['unit-in-title.csv', {}, /^1Y 0.25% 3Y 0.45% 5Y 0.6%$/],
  ['literal-percent-format.xlsx', {}, /^1Y 0.25% 3Y 0.45% 5Y 0.6%$/],
  ['percent-cells.xlsx', {}, /^1Y 4% 3Y 4.5% 5Y 5%$/],
  ['headed-discount.csv', { 'The rates are': 'Zero rate' }, /^1Y 4% 3Y 4.5% 5Y 5%$/],
  ['factors-per-100.csv', { 'Unit of Rate': PERCENT }, /^1Y 0.96 3Y 0.88 5Y 0.78$/],
  ['day-first.csv', {}, /^2027-03-04 0.97 2031-03-20 0.86$/],
  ['treasury-download.csv', {}, /^3M 5.4% 1Y 5% 2Y 4.7% 5Y 4.3%$/],
  ['unit-column.csv', { 'The rates are': 'SOFR' }, /^1M 4.32% 6M 4.15% 1Y 3.95% 2Y 3.7%/],
  ['percent-rates-below-one.csv', { 'Unit of Rate': PERCENT }, /^1Y -0.52%/, NEGATIVE_RATES],
  ['percent-header-rates-below-one.csv', {}, /^1Y -0.52%/, NEGATIVE_RATES],
  ['ois-with-weeks.csv', {}, /^1M /, [0.994854, 0.974603, 0.944454]],
];

describeWithChromium('files in the curve wizard', () => {
  const open = useScriptedPane();
  let pane;
  beforeEach(async () => {
    pane = await open();
    await pane.start('Build a CDS curve');
  });

  const choose = (path) =>
    pane.root.locator('.hz-sources:visible + input').setInputFiles(join(FIXTURES, path));

  async function load(folder, name, answers = {}) {
    await choose(`${folder}/${name}`);
    await pane.sees(`from ${name}.`);
    for (const [label, answer] of Object.entries(answers)) {
      expect(await pane.field(label).inputValue()).toBe('-1');
      expect(await pane.button('Next').isDisabled()).toBe(true);
      const option = pane.field(label).locator('option', { hasText: answer }).first();
      await pane.select(label, await option.textContent());
    }
  }

  /** The cells of the table on show, typed ones too. */
  const tableText = () =>
    pane.root.locator('.hz-table:visible tbody td').evaluateAll((cells) =>
      cells
        .map((cell) => cell.querySelector('input')?.value ?? cell.textContent)
        .filter(Boolean)
        .join(' '),
    );

  async function seesSurvivals(survivals) {
    await pane.step('Preview');
    await pane.root.locator('.hz-quotes:visible').waitFor();
    const names = pane.root.locator('.hz-names button');
    if ((await names.count()) > 0) await names.last().click();
    // The pane shows five decimals of six.
    for (const survival of survivals) {
      const [low, high] = [-5e-7, 5e-7].map((shift) => (100 * (survival + shift)).toFixed(3));
      await pane.sees(new RegExp(`^(${low}|${high})%$`));
    }
  }

  test.each([[FITTED.slice(0, 5)], [FITTED.slice(5)]])('quotes give their survivals (%#)', async (files) => {
    for (const [name, answers, survivals] of files) {
      await pane.step('Quotes');
      await load('quotes', name, answers);
      await pane.step('Market');
      await pane.pick('Exact legs');
      await pane.fill('Interest rate', '3%');
      await seesSurvivals(survivals);
    }
  });

  test('quotes are shown as they were read', async () => {
    for (const [name, answers, shown] of SHOWN) {
      await load('quotes', name, answers);
      expect([name, await tableText()]).toEqual([name, expect.stringMatching(shown)]);
    }
    await pane.click('Next');
    expect(await pane.field('Recovery').inputValue()).toBe('25%');
  });

  test('a history follows the trade date, and what cannot be read is named', async () => {
    await load('quotes', 'error-cell-beside-history-header.xlsx');
    await pane.step('Market');
    await pane.fill('Trade date', '2024-03-14');
    await pane.fill('Interest rate', '3%');
    await seesSurvivals([0.997153, 0.978849, 0.942785]);
    await pane.step('Quotes');
    await load('quotes', 'unreadable-column.csv');
    await pane.sees('in B3 is not a number');
    await choose('quotes/cut-off.xlsx');
    await pane.sees(/damaged/);
  });

  test('ranges that formulas take give the same survivals', async () => {
    for (const id of ['upfront-header', 'upfront-header-many', 'bid-and-ask', 'long-table']) {
      const { name, args, sameAs } = readings.find((each) => each.id === id);
      const rows = name === 'HAZARD.BOOTSTRAP' ? args[0].map((row, i) => [...row, ...args[1][i]]) : args[0];
      await pane.step('Quotes');
      await pane.paste(rows.join('\n'));
      await pane.step('Market');
      await pane.pick('Exact legs');
      await pane.fill('Interest rate', '4%');
      const options = sameAs.options.replace(/;? ?field=Survival/, '');
      await seesSurvivals(columnsOf(sameAs.name, ...sameAs.args, null, options).Survival);
    }
  });

  test('a tenor that is not on the list can be typed', async () => {
    await load('quotes', 'cds-beside-a-10y-yield.csv');
    await pane.field('Other tenor').pressSequentially('18M');
    expect(await tableText()).toBe('18M 248');
  });

  test('a name keeps its own kind of quote when it is corrected', async () => {
    await load('quotes', 'quote-type-column.csv');
    await pane.click('Next', 'Next', 'B');
    await pane.sees('Upfront (%)');
    expect(await pane.field('Quote 2').inputValue()).toBe('35');
    await pane.fill('Quote 2', '36');
    await pane.step('Quotes');
    await pane.sees('5Y: 36.000% upfront');
  });

  test('rates become the discount curve', async () => {
    await pane.paste('Term,Spread (bp)\n1,40\n3,55\n5,70');
    await pane.step('Market');
    await pane.pick('Standard contract');
    await pane.fill('Trade date', '2024-03-15');
    await pane.select('Currency', 'Other');
    await pane.select('Discounting', 'A curve');
    for (const [name, answers, shown, survivals] of RATES) {
      await load('rates', name, answers);
      expect([name, await tableText()]).toEqual([name, expect.stringMatching(shown)]);
      expect(await pane.button('Next').isEnabled()).toBe(true);
      if (!survivals) continue;
      await seesSurvivals(survivals);
      await pane.step('Market');
    }
  });
});
