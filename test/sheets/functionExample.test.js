import { CATALOGUE, functionNamed } from '../../src/functions/catalogue';
import { functionExample } from '../../src/sheets/functionExample';
import { NOTHING_TAKEN } from '../../src/sheets/names';
import { headlessSheet } from '../support/headlessSheet';
import { cellAt } from '../support/plans';
import { cellsOf } from '../support/worksheet';

test.each(CATALOGUE.map((each) => [each.name, each]))(
  'the sheet of %s calls it on input cells alone, and holds its result',
  (name, declaration) => {
    const { cells } = functionExample(declaration, NOTHING_TAKEN);
    const formulas = cells.filter(({ formula }) => formula).map(({ formula }) => formula);
    expect(formulas).toEqual([expect.stringMatching(new RegExp(`^${name}\\((\\$[A-Z]+\\$\\d+|[:,])+\\)$`))]);
    const result = cells.filter(({ spill, isSpilled }) => spill || isSpilled).map(({ value }) => value);
    expect(result).toEqual(cellsOf(name, ...declaration.example.args).flat());
  },
);

test('inputs are labelled and formatted, lists stand side by side, and the name is free', () => {
  const taken = { sheetNames: ['hazard.bootstrap'], definedNames: [] };
  const plan = functionExample(functionNamed('HAZARD.BOOTSTRAP'), taken);
  expect(plan.name).toBe('HAZARD.BOOTSTRAP (2)');
  const { row } = plan.cells.find(({ value }) => value === 'Term');
  const addresses = ['A7', 'B7', 'A10', `B${row + 1}`, `B${row + 2}`];
  expect(addresses.map((address) => cellAt(plan, address).value)).toEqual([
    'recovery',
    0.4,
    expect.stringMatching(/^terms: .* Takes a row or column/),
    'Spread (bp)',
    9,
  ]);
  expect(cellAt(plan, 'B7').format).toMatch(/%$/);
});

test('a date is a real date', () => {
  const maturity = { ...functionNamed('CDS.MATURITY'), example: { args: ['5Y', '2026-12-21'] } };
  const plan = functionExample(maturity, NOTHING_TAKEN);
  expect(cellAt(plan, 'B7')).toMatchObject({ value: 46377, format: 'yyyy-mm-dd' });
});

test('the result follows a retyped input', async () => {
  const sheet = await headlessSheet(functionExample(functionNamed('HAZARD.FROMSPREAD'), NOTHING_TAKEN));
  await sheet.type({ B6: 0.012, B7: 0.25 });
  expect(sheet.values('A12:B12')).toEqual([['Hazard rate', expect.closeTo(0.016, 15)]]);
});
