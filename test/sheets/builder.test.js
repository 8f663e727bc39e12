import { parSpreadFunction } from '../../src/functions/cds/legs';
import { kkm } from '../../src/functions/cdsModels/kkm';
import { bootstrap } from '../../src/functions/curves/bootstrap';
import { curveCharts } from '../../src/sheets/builder/curveCharts';
import { SheetBuilder } from '../../src/sheets/builder/sheetBuilder';
import { STYLES } from '../../src/sheets/builder/style';
import { cellAt } from '../support/plans';

const ANNUAL = { legs: 'end', frequency: 1 };

function disney(taken) {
  const sheet = new SheetBuilder('Disney', taken).title('Disney');
  const rate = sheet.input('Interest rate', 0.05, 'rate');
  const recovery = sheet.define('Recovery', sheet.input('Recovery', 0.4, 'rate'));
  const quotes = sheet.inputTable([
    { header: 'Term', format: 'years', values: [1, 2] },
    { header: 'Spread (bp)', format: 'bp', values: [9, 13] },
  ]);
  const args = { terms: quotes.columnAt(0), quotes: quotes.columnAt(1), discount: rate, recovery };
  return { sheet, rate, recovery, args, curve: sheet.call(bootstrap, args, ANNUAL) };
}

test('a call spills its values, formatted from the declaration', () => {
  const plan = disney().sheet.plan();
  expect(cellAt(plan, 'A7')).toMatchObject({
    formula: 'HAZARD.BOOTSTRAP($A$4:$A$6,$B$4:$B$6,$B$2,Recovery,,"annual table")',
    spill: { rows: 3, columns: 5 },
    value: 'Term',
    style: STYLES.header,
  });
  expect(cellAt(plan, 'B8')).toMatchObject({ isSpilled: true, format: '0.0000%' });
  expect(cellAt(plan, 'B8').value).toBeCloseTo(Math.log(1 + 0.0009 / 0.6), 14);
  expect(cellAt(plan, 'B2').style).toBe(STYLES.input);
});

test("a call takes another's spill, and a formula takes its result", () => {
  const { sheet, curve, rate, recovery } = disney();
  const args = { maturity: 2, hazard: curve, discount: rate, recovery };
  const spread = sheet.result('2Y', parSpreadFunction, args, { ...ANNUAL, unit: 'bp' });
  sheet.labelled('Twice', { formula: `2*${spread}` }, 'bp');
  const plan = sheet.plan();
  expect(cellAt(plan, 'B10').formula).toBe('CDS.PARSPREAD(2,A7#,$B$2,Recovery,,"annual table; unit=bp")');
  expect(cellAt(plan, 'B10').format).toBe('#,##0.00" bp"');
  expect(cellAt(plan, 'B11').value).toBeCloseTo(26, 9);
});

test('a picked field keeps its format and has no header', () => {
  const { sheet, args } = disney();
  sheet.call(bootstrap, args, { field: 'Term' });
  expect(cellAt(sheet.plan(), 'A10')).toMatchObject({ value: 1, format: '0.00', style: undefined });
});

test('names give way to those taken', () => {
  const plan = disney({ sheetNames: ['disney'], definedNames: ['RECOVERY'] }).sheet.plan();
  expect(plan.name).toBe('Disney (2)');
  expect(plan.names).toEqual([{ name: 'Recovery_2', area: { row: 2, column: 1, rows: 1, columns: 1 } }]);
  expect(cellAt(plan, 'A7').formula).toContain('Recovery_2');
});

test('a refusal, a cell written twice and a circular reference are thrown', () => {
  expect(() =>
    new SheetBuilder('S').call(parSpreadFunction, {
      maturity: 5,
      hazard: 0.01,
      discount: 0.05,
      recovery: 40,
    }),
  ).toThrow(/recovery/);
  expect(() => new SheetBuilder('S').title('a').moveTo('A1').title('b')).toThrow('A1 is written twice');
  const circular = new SheetBuilder('S').line({ formula: 'A2' }).line({ formula: 'A1+1' });
  expect(() => circular.plan()).toThrow(/circular/);
});

test('long labels widen their column, and notes break into rows instead', () => {
  const sheet = new SheetBuilder('S').note('word '.repeat(40));
  sheet.labelled('A label of 24 characters', 1e9, 'amount');
  const plan = sheet.plan();
  expect(plan.cells.map(({ row }) => row)).toEqual([0, 1, 2, 2]);
  expect(plan.columnWidths[0]).toBe(26);
  expect(plan.columnWidths[1]).toBeGreaterThan('1,000,000,000.00'.length);
});

test('the hazard chart steps at each term, and the survival chart meets the curve', () => {
  const { sheet, curve } = disney();
  curveCharts(
    sheet,
    { terms: curve.field('Term'), hazards: curve.field('Hazard rate') },
    { row: 0, column: 12 },
  );
  const [steps, survival] = sheet.plan().charts.map(({ series }) => series[0]);
  const [first, second] = sheet.valuesOf(curve.field('Hazard rate')).flat();
  expect(sheet.valuesOf(steps.x).flat()).toEqual([0, 0.25, 0.5, 0.75, 1, 1, 1.25, 1.5, 1.75, 2]);
  expect(sheet.valuesOf(steps.y).flat().slice(4, 6)).toEqual([first, second]);
  expect(sheet.valuesOf(survival.y).at(-1)[0]).toBeCloseTo(0.995645, 6);
});

test("a worked table's totals are set off, and each result under them has its own format", () => {
  const sheet = new SheetBuilder('S');
  const table = sheet.call(kkm, {
    terms: 0.5,
    zeroRates: 0.05,
    conditionalProbs: 0.1,
    accrued: 0.01,
    recovery: 0.4,
    notional: 1e6,
  });
  const plan = sheet.plan();
  expect(cellAt(plan, 'A3')).toMatchObject({ value: 'Total', style: STYLES.totalLabel });
  expect(cellAt(plan, 'D3')).toMatchObject({ format: '#,##0.00', style: STYLES.total });
  expect(table.field('Spread').relative).toBe('B4');
  expect(cellAt(plan, 'B4').format).toBe('0.0000%');
});
