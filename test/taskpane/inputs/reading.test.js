import { finish } from '../../../src/engine/work';
import { sourceFromText } from '../../../src/read/files/source';
import { BONDS } from '../../../src/read/schemas/bonds';
import { withAnswer } from '../../../src/taskpane/inputs/input';
import { outcomeOf } from '../../../src/taskpane/inputs/reading';

test('an answer that leads to a refusal can still be changed', () => {
  const source = sourceFromText('Maturity,Coupon,Price,Change\n1,5%,99,-1');
  const { problem, settled } = finish(
    outcomeOf({ schema: BONDS, source, choices: { 'column:Price': 'Change' } }),
  );
  expect(problem.text).toMatch(/^Price in D2/);
  expect(settled).toContainEqual(expect.objectContaining({ key: 'column:Price', answer: 'Change' }));
});

test('two callers share one reading, which goes on where either left it', () => {
  let steps = 0;
  const schema = {
    *read() {
      while (++steps < 5) yield;
      return { steps };
    },
  };
  const source = sourceFromText('1');
  const [first, second] = [1, 2].map(() => outcomeOf({ schema, source, choices: {} }));
  first.next();
  expect(finish(second)).toBe(finish(first));
  expect(steps).toBe(5);
});

test("a column's unit goes with that column, and every answer with its sheet", () => {
  const choices = { sheet: 'A', 'unit:Coupon': 'percent', 'unit:Rate': 'bp' };
  expect(withAnswer(choices, 'column:Coupon', 'X')).toEqual({
    sheet: 'A',
    'unit:Rate': 'bp',
    'column:Coupon': 'X',
  });
  expect(withAnswer(choices, 'sheet', 'B')).toEqual({ sheet: 'B' });
});
