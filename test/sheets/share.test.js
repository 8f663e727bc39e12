import { STYLES } from '../../src/sheets/builder/style';
import { parseArea } from '../../src/sheets/address';
import { curveSheet } from '../../src/sheets/models/curve/curveSheet';
import { NOTHING_TAKEN } from '../../src/sheets/names';
import { addInUse, valuesCopies } from '../../src/sheets/share';
import { DISNEY } from './live/scenarios';

function planOf(name, contents, names = {}) {
  const cells = Object.entries(contents).map(([address, content]) => {
    const { row, column } = parseArea(address);
    return { row, column, value: 1, ...(typeof content === 'string' ? { formula: content } : content) };
  });
  const defined = Object.entries(names).map(([each, address]) => ({ name: each, area: parseArea(address) }));
  return { name, cells, columnWidths: [], frozenRows: 0, names: defined, charts: [] };
}

const model = planOf(
  "Bob's model",
  {
    A1: {},
    A2: 'A1*2',
    D1: { formula: 'hazard.bootstrap(A1:A2,B1:B2,5%,40%)', spill: { rows: 3, columns: 5 } },
    F3: { isSpilled: true },
    K1: 'F3*100',
    K2: '"CDS.VALUE(D1)"&LOG10(A2)',
    K3: 'SUM(D1#)',
  },
  { Survival: 'F2:F3' },
);

test('calls are listed with their spills, and so is all that depends on them, across sheets and names', () => {
  const report = planOf('Report', {
    A1: 'B1+1',
    B1: "'BOB''S MODEL'!K1",
    C1: 'MIN(survival)',
    D1: "'Bob''s model'!A2",
    E1: 'F3',
  });
  const totals = planOf('Totals', {
    A1: 'SUM(Report!A:A)',
    A2: 'SUM(Report!D:E)',
    A3: 'SUM(Report:Plain!C1)',
  });
  expect(addInUse([totals, model, report, planOf('Plain', { A1: 'NORM.S.DIST(1,TRUE)' })])).toEqual([
    { sheet: 'Totals', calls: [], dependents: ['A1', 'A3'], errors: [] },
    { sheet: "Bob's model", calls: ['D1:H3'], dependents: ['K1', 'K3'], errors: [] },
    { sheet: 'Report', calls: [], dependents: ['A1:C1'], errors: [] },
  ]);
});

test('a call shown under its stored name counts, errors are named, and a circle ends', () => {
  const failed = { value: '#NAME?', isError: true };
  const plan = planOf('S', {
    A1: { formula: '_xldudf_CDS_PARSPREAD(1)', ...failed },
    A2: 'A1+A3',
    A3: 'A2',
    A4: { formula: 'X()', ...failed },
  });
  expect(addInUse([plan])).toEqual([{ sheet: 'S', calls: ['A1'], dependents: ['A2:A3'], errors: ['A1'] }]);
});

test('a formula whose references cannot be followed is taken to depend on the add-in, if anything does', () => {
  const hidden = planOf('Hidden', {
    A1: 'INDIRECT("K"&1)',
    A2: 'OFFSET(Z1,0,-1)',
    A3: 'SUM(Trades[Value])',
    A4: '1+1',
  });
  expect(addInUse([model, hidden])[1].dependents).toEqual(['A1:A3']);
  expect(addInUse([hidden])).toEqual([]);
});

test('a long chain is followed to its end', () => {
  const chain = Object.fromEntries(
    Array.from({ length: 20_000 }, (_, i) => [`A${i + 2}`, `A${i + 1}+SUM(B:B)`]),
  );
  expect(addInUse([planOf('S', { A1: 'CDS.VALUE(1)', ...chain })])[0].dependents).toEqual(['A2:A20001']);
});

test('dependents are listed in blocks that hold no other cell', () => {
  const dependents = ['B2', 'C2', 'E2', 'B3', 'C3', 'E3', 'B4', 'E5'].map((address) => [address, 'A1']);
  const plan = planOf('S', { A1: 'CDS.VALUE(1)', ...Object.fromEntries(dependents) });
  expect(addInUse([plan])[0].dependents).toEqual(['B2:C3', 'E2:E3', 'B4', 'E5']);
});

test('a live sheet needs nothing', () => {
  expect(valuesCopies([curveSheet(DISNEY, 'live', NOTHING_TAKEN)], NOTHING_TAKEN)).toEqual([]);
});

test('a copy has the same values, formats and charts, and no formula, name or input colour', () => {
  const original = curveSheet({ ...DISNEY, name: 'The Walt Disney Company Limited' }, 'addin', NOTHING_TAKEN);
  const [copy] = valuesCopies([original], {
    sheetNames: ['The Walt Disney Company values'],
    definedNames: [],
  });
  const shown = ({ cells }) =>
    cells.map(({ row, column, value = '', format }) => [row, column, value, format]);
  expect(shown(copy)).toEqual(shown(original));
  expect(copy).toMatchObject({ name: 'The Walt Disney Comp values (2)', names: [], charts: original.charts });
  expect(
    copy.cells.filter((cell) => cell.formula || cell.spill || cell.isSpilled || cell.style === STYLES.input),
  ).toEqual([]);
});
