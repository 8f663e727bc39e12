// The same table through a formula, the pane and the command gives the same values, or the same doubt.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { DIST, useBuild } from '../support/build';
import { describeWithChromium } from '../support/programs';
import { byColumn, columnsOf, errorOf, expectClose } from '../support/worksheet';
import { useScriptedPane } from '../taskpane/support/pane';

/** Of 23.5, 47 and 74 bp at 1, 3 and 5 years, with 3% and 40% and exact legs, by an independent calculation. */
const SURVIVALS = [0.996106, 0.976638, 0.938748];
const PLAIN = 'Name,1Y (bp),3Y (bp),5Y (bp)\nAcme,23.5,47,74';
const FLAT = 'Term,Zero rate\n1,3%\n5,3%';

/** Quotes and rates that all amount to those. */
const ALIKE = [
  ['Name,Tenor,Spread (%)\nAcme,1Y,0.235%\nACME,3Y,0.47%\nacme ,5Y,0.74%', FLAT],
  ['Acme CDS,,\nTerm (months),Bid (bp),Ask (bp)\n12,23,24\n36,46,48\n60,70,78\nAverage,46,50', FLAT],
  ['Date,ACME 1Y (bp),ACME 3Y (bp),ACME 5Y (bp)\n20240315,23.5,47,74\n20240314,22,45,71', FLAT],
  [PLAIN, `Term,Zero rate (annual)\n1,${Math.expm1(0.03)}\n5,${Math.expm1(0.03)}`],
  [PLAIN, `Our curve,\nMaturity,Discount factor\nmonths,\n12,${Math.exp(-0.03)}\n60,${Math.exp(-0.15)}`],
  [PLAIN, 'Rates in %,,\nTenor,Spot rate bid,Spot rate ask\nP1Y,2.9,3.1\nP5Y,2.95,3.05'],
];

/** Each doubt: the table, what all three say, and the answer in a formula, in the pane and as flags. */
const DOUBTS = [
  {
    quotes: 'Name,1Y (bp),3Y (bp),5Y (bp),LGD\nAcme,23.5,47,74,0.6',
    says: /LGD/,
    formula: { options: 'lgd=loss' },
    pane: ['LGD holds', /^The loss/],
    flags: ['--lgd', 'loss'],
  },
  {
    quotes: 'Name (bp),12,36,60\nAcme,23.5,47,74',
    says: /could be months or years/,
    formula: { advice: 'Write tenors such as 6M', quotes: 'Name (bp),12M,36M,60M\nAcme,23.5,47,74' },
    pane: ['Terms in', /^Months/],
    flags: ['--term-unit', 'months'],
  },
  {
    quotes: 'Date,A 1Y (bp),A 3Y (bp),A 5Y (bp)\n01/02/2024,23.5,47,74\n02/01/2024,22,45,71',
    says: /could be day-first or month-first/,
    formula: { options: 'dates=day-first' },
    pane: ['Date order', /^Day first/],
    flags: ['--date-order', 'day-first'],
  },
  {
    rates: 'Term,Discount\n1,0.03\n5,0.03',
    says: /looks like a rate, not a discount factor/,
    formula: { advice: 'Head rates Zero rate', rates: 'Term,Zero rate\n1,0.03\n5,0.03' },
    pane: ['The rates are', /^Zero rate/],
    flags: ['--rates-kind', 'Zero rate'],
  },
];

/** As a spreadsheet holds the text once it is typed in. */
const gridOf = (text) => Papa.parse(text, { delimiter: ',', dynamicTyping: true }).data;

const formulaOf = (quotes, rates, options) => [
  'HAZARD.BOOTSTRAPALL',
  gridOf(quotes),
  gridOf(rates),
  0.4,
  null,
  options,
];

describe('a formula', () => {
  const expectSurvivals = (...args) =>
    expectClose(columnsOf(...formulaOf(...args)).Survival, SURVIVALS, { abs: 5e-7 });

  test.each(ALIKE)('reads %j on %j', (quotes, rates) => expectSurvivals(quotes, rates));

  test.each(DOUBTS)(
    'doubts $says, and its advice works',
    ({ quotes = PLAIN, rates = FLAT, says, formula }) => {
      const message = errorOf(...formulaOf(quotes, rates));
      expect(message).toMatch(says);
      expect(message).toContain(formula.advice ?? formula.options);
      expectSurvivals(formula.quotes ?? quotes, formula.rates ?? rates, formula.options);
    },
  );
});

describe('the command', () => {
  let folder;
  useBuild('command');
  beforeAll(() => (folder = mkdtempSync(join(tmpdir(), 'hazardline-'))));
  afterAll(() => rmSync(folder, { recursive: true }));

  function run(quotes, rates, flags = []) {
    writeFileSync(join(folder, 'rates.csv'), rates);
    const args = [join(DIST, 'command/hazardline.js'), 'bootstrap', '-', '--rates', 'rates.csv', ...flags];
    return spawnSync(process.execPath, args, { cwd: folder, input: quotes, encoding: 'utf8' });
  }
  const expectSurvivals = ({ stdout }) =>
    expectClose(byColumn(gridOf(stdout.trim())).Survival, SURVIVALS, { abs: 5e-7 });

  test.each(ALIKE)('reads %j on %j', (quotes, rates) => expectSurvivals(run(quotes, rates)));

  test.each(DOUBTS)('doubts $says, and its advice works', ({ quotes = PLAIN, rates = FLAT, says, flags }) => {
    const { status, stderr } = run(quotes, rates);
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(says) });
    for (const word of flags) expect(stderr).toContain(word);
    expectSurvivals(run(quotes, rates, flags));
  });
});

describeWithChromium('the pane', () => {
  const open = useScriptedPane();

  async function expectSurvivals(quotes, rates, doubt) {
    const pane = await open();
    async function answer() {
      const [label, choice] = doubt.pane;
      await pane.sees(doubt.says);
      await pane.select(label, await pane.field(label).locator('option', { hasText: choice }).textContent());
    }
    await pane.start('Build a CDS curve');
    await pane.paste(quotes);
    if (doubt?.quotes) await answer();
    await pane.step('Market');
    await pane.pick('Exact legs');
    await pane.select('Discounting', 'A curve');
    await pane.paste(rates);
    if (doubt?.rates) await answer();
    await pane.step('Preview');
    await pane.sees(`${(100 * SURVIVALS[2]).toFixed(3)}%`);
    const shown = await pane.root.innerText();
    for (const survival of SURVIVALS) expect(shown).toContain(`${(100 * survival).toFixed(3)}%`);
  }

  test.each(ALIKE)('reads %j on %j', (quotes, rates) => expectSurvivals(quotes, rates));

  test.each(DOUBTS)('doubts $says, and its control works', (doubt) =>
    expectSurvivals(doubt.quotes ?? PLAIN, doubt.rates ?? FLAT, doubt),
  );
});
