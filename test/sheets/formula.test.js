import fc from 'fast-check';
import { SheetBuilder } from '../../src/sheets/builder/sheetBuilder';
import { tokenize } from '../../src/sheets/formula/tokens';

/** A1:A3 hold 1, 2 and "x"; A4 is empty. */
function valueOf(formula) {
  const sheet = new SheetBuilder('S').line(1).line(2).line('x').skip().line({ formula });
  return sheet.plan().cells.at(-1).value;
}

test.each([
  ['1+2*3^2', 19],
  ['-2^2', 4],
  ['2^3^2', 64],
  ['8/2/2-1-1', 0],
  ['50%*A2&"x"', '1x'],
  ['A4+1', 1],
  ['A4', 0],
  ['A3+1', '#VALUE!'],
  ['1/A4', '#DIV/0!'],
  ['IFERROR(LN(0),"none")', 'none'],
  ['IF(A1=1,5,1/0)', 5],
  ['AND(A4="",A4=0,A3="X",A3>99,NOT(0=""))', true],
  ['SUM(A1:A4)+COUNT(A1:A4)+AVERAGE(A1:A4)', 6.5],
  ['MEDIAN(0,20,25)+MEDIAN(A1:A2)', 21.5],
  ['SUMPRODUCT(A1:A2,A1:A2*10)', 50],
  ['SUMPRODUCT(A1:A2,A1:A3)', '#VALUE!'],
  ['ROUND(-2.5,0)+SQRT(16)+MIN(A1:A3)', 2],
])('=%s gives %s, as in a spreadsheet', (formula, value) => {
  expect(valueOf(formula)).toBe(value);
});

test.each(['VLOOKUP(1,A1:A2,1)', 'Unknown', '(1', '1 2', 'Other!A1', 'A1#', 'A1:A2'])(
  '=%s is refused rather than guessed at',
  (formula) => {
    expect(() => valueOf(formula)).toThrow(formula);
  },
);

test('the tokens of any text join to it again', () => {
  const text = fc.string({ unit: fc.constantFrom(...'AZ19_.$:!#"\'()[],é😀 \n'), size: 'medium' });
  fc.assert(
    fc.property(
      text,
      (formula) =>
        tokenize(formula)
          .map(({ source }) => source)
          .join('') === formula,
    ),
  );
});
