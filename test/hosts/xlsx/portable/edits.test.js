// What a colleague may do to a copy. No edit may leave an old figure, or another row's, in view.
import { portableCopy } from '../../../../src/hosts/xlsx/portable/portableCopy';
import { EDITS, valuesAfterEdits } from '../../../support/libreOfficeEdits';
import { describeWithLibreOffice } from '../../../support/programs';
import { valuesInFile } from '../../../support/workbookFiles';
import { valueOf } from '../../../support/worksheet';
import { calculatedFile, misses, placesOf } from './support';

const { type, fillDown, sortDescending, insertRow, deleteRow, copySheet } = EDITS;
const NA = '#N/A';

const ROWS = [
  [9, 0.01],
  [2, 0.02],
  [5, 0.03],
];
const byRow = (formula) => [1, 2, 3].map((row) => [formula.replaceAll('#', row)]);
const SHEETS = {
  // C to F are live, and G to I frozen. E and H are one call each.
  Trades: {
    A1: [...ROWS, [7, 0.04]],
    C1: byRow('=HAZARD.SURVIVAL(A#,B#)'),
    D1: byRow('=1*HAZARD.SURVIVAL(A#*1,OwnHazard)'),
    E1: '=HAZARD.SURVIVAL($A$1:$A$3,$B$1:$B$3)',
    F1: byRow('=IFERROR(HAZARD.SURVIVAL(A#,B#),0)'),
    G1: byRow('=BOND.PRICE(A#,6%,B#,4%,40%)'),
    H1: '=BOND.PRICE($A$1:$A$3,6%,$B$1:$B$3,4%,40%)',
    I1: byRow('=LET(t,A#,BOND.PRICE(t,6%,OwnHazard,4%,40%))'),
  },
  Curve: {
    A1: [
      ['Term', 'Hazard rate'],
      [1, 0.01],
      [5, 0.02],
      [10, 0.03],
    ],
  },
  Bond: {
    A1: [[7], [0.06], [0.02], ['=A3*2'], [0.4], [null], ['frequency=2'], [0.01]],
    C1: '=BOND.PRICE(A1,Coupon,Curve!A1:B4,A4,A5,A6,A7)',
    C2: '=BOND.PRICE(5,6%,HAZARD.FROMSPREAD(A8,40%),4%,40%)',
    C3: '=BOND.PRICE(5,6%,Curve!A:B,4%,40%)',
    C4: '=HAZARD.SURVIVAL(12,Curve!A:B)',
    C5: '=HAZARD.SURVIVAL(7,Curve!A1:B4)',
    C6: '=HAZARD.FROMSPREAD(A8,40%)',
    C7: '=BOND.PRICE(5,6%,C6,4%,40%)',
  },
};
const NAMES = [
  ['Coupon', 'Bond!$A$2', 'Bond'],
  ['OwnHazard', 'Trades!$B1'],
];

/** The input, another value and its own, and the frozen cells that read it. */
const RETYPINGS = [
  ['Bond!A1', 7.00000000000001, 7, ['C1']],
  ['Bond!A1', '7', 7, ['C1']],
  ['Bond!A2', 0.05, 0.06, ['C1']],
  ['Bond!A3', 0.020001, 0.02, ['C1']],
  ['Bond!A5', null, 0.4, ['C1']],
  ['Bond!A6', 0, null, ['C1']],
  ['Bond!A7', 'Frequency=2', 'frequency=2', ['C1']],
  ['Bond!A8', 0.011, 0.01, ['C2', 'C7']],
  ['Curve!B3', 0.025, 0.02, ['C1', 'C3']],
  ['Curve!A1', 'Date', 'Term', ['C1', 'C3']],
  ['Curve!A900', 20, null, ['C3']],
];

describeWithLibreOffice('a copy that is edited in LibreOffice', () => {
  let copy, original, after;
  beforeAll(async () => {
    const bytes = await calculatedFile(SHEETS, NAMES);
    [copy, original] = [await portableCopy(bytes), await valuesInFile(bytes)];
    after = await valuesAfterEdits(copy.bytes, {
      retyped: RETYPINGS.flatMap(([place, other, own]) => [type(place, other), type(place, own)]),
      live: [type('Trades!B2', 0.07)],
      sorted: [sortDescending('Trades!A1:I3', 1)],
      sortedBelowFirst: [sortDescending('Trades!A1:I3', 0)],
      filled: [fillDown('Trades!C3:I4')],
      inserted: [insertRow('Trades', 2)],
      copied: [copySheet('Trades', 'Second'), type('Second!B2', 0.07)],
      longerCurve: [insertRow('Curve', 3), [type('Curve!A3', 3), type('Curve!B3', 0.05)].join('\n')],
      shorterCurve: [deleteRow('Curve', 3)],
      curveAddedTo: [[type('Curve!A5', 15), type('Curve!B5', 0.05)].join('\n')],
      moved: [insertRow('Trades', 1)],
    });
  }, 300_000);

  /** The figures in a row that are neither #N/A nor those of its own inputs. */
  function wrongIn(values, sheet, row) {
    const [term, hazard] = ['A', 'B'].map((column) => values[`${sheet}!${column}${row}`]);
    const [survival, price] = [
      Math.exp(-term * hazard),
      valueOf('BOND.PRICE', term, 0.06, hazard, 0.04, 0.4),
    ];
    const shown = [...'CDEFGHI'].map((column) => [
      `${sheet}!${column}${row}`,
      column < 'G' ? survival : price,
    ]);
    return misses(values, Object.fromEntries(shown.filter(([place]) => values[place] !== NA)));
  }

  test('has the live and frozen cells that these tests take it to have', () => {
    const frozen = ['G1', 'H1', 'I1', 'G2', 'I2', 'G3', 'I3'].map((cell) => `Trades!${cell}`);
    expect(placesOf(copy.frozen)).toEqual([...frozen, 'Bond!C1', 'Bond!C2', 'Bond!C3', 'Bond!C7']);
    expect(copy.errors).toEqual([]);
  });

  test.each(RETYPINGS.map((retyping, i) => [...retyping, i]))(
    'shows #N/A once %s is %p, and the figure once it is %p again',
    (_place, _other, _own, readers, i) => {
      const [changed, restored] = after.retyped.slice(2 * i);
      expect(['C1', 'C2', 'C3', 'C7'].filter((cell) => changed[`Bond!${cell}`] === NA)).toEqual(readers);
      expect(Object.values(changed).filter((value) => value === 'Stale')).toHaveLength(readers.length);
      expect(misses(restored, original)).toEqual([]);
      expect(Object.values(restored)).not.toContain('Stale');
    },
  );

  test('follows a retyped input in its live cells', () => {
    const [values] = after.live;
    for (const column of 'CDEF') expect(values[`Trades!${column}2`]).toBeCloseTo(Math.exp(-0.14), 12);
    expect([...'GHI'].map((column) => values[`Trades!${column}2`])).toEqual([NA, NA, NA]);
    expect(values['Trades!G1']).toBeCloseTo(original['Trades!G1'], 10);
  });

  test.each([
    ['sorted', 'Trades', [1, 2, 3], [5, 2, 9]],
    ['sortedBelowFirst', 'Trades', [1, 2, 3], [9, 5, 2]],
    ['filled', 'Trades', [1, 2, 3, 4], [9, 2, 5, 7]],
    ['inserted', 'Trades', [1, 3, 4], [9, 2, 5]],
    ['copied', 'Second', [1, 2, 3], [9, 2, 5]],
  ])("shows no other row's figure when %s", (session, sheet, rows, terms) => {
    const values = after[session].at(-1);
    expect(rows.map((row) => values[`${sheet}!A${row}`])).toEqual(terms);
    expect(rows.flatMap((row) => wrongIn(values, sheet, row))).toEqual([]);
  });

  test('keeps every figure when a row is inserted above them all', () => {
    const moved = Object.entries(original)
      .filter(([place]) => place.startsWith('Trades'))
      .map(([place, value]) => [place.replace(/\d$/, (row) => Number(row) + 1), value]);
    expect(misses(after.moved[0], Object.fromEntries(moved))).toEqual([]);
  });

  test.each([
    ['longerCurve', ['C1', 'C3', 'C4', 'C5']],
    ['shorterCurve', ['C1', 'C3', 'C4', 'C5']],
    ['curveAddedTo', ['C3', 'C4']],
  ])('shows #N/A for what reads a %s', (session, cells) => {
    const values = after[session].at(-1);
    expect(['C1', 'C2', 'C3', 'C4', 'C5'].filter((cell) => values[`Bond!${cell}`] === NA)).toEqual(cells);
  });
});
