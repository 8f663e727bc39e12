// Ranges as people select them, through the worksheet functions.
import lists from '../fixtures/list-cases.json';
import readings from '../fixtures/reading-cases.json';
import { byColumn, cellsOf, errorOf, expectClose } from '../support/worksheet';
import { functionNamed } from '../../src/functions/catalogue';
import { CellError } from '../../src/functions/runner/result';

const callOf = ({ name, args, options }) => [
  name,
  ...functionNamed(name).parameters.map((_, i) => args[i] ?? null),
  options,
];
const byId = (cases) => cases.map((each) => [each.id, each]);

test.each(byId(readings))('%s', (_, { gives, sameAs, refused, ...call }) => {
  if (refused) expect(errorOf(...callOf(call))).toMatch(new RegExp(refused, 'i'));
  else expectClose(cellsOf(...callOf(call)), sameAs ? cellsOf(...callOf(sameAs)) : [[gives]], { abs: 1e-10 });
});

/** These ask, and are then answered as their message advises. */
const ANSWERS = { 'five-year-matrix-title': 'matrix_period=5Y' };

test.each(byId(lists))('%s', (id, { expected, tolerance, ...call }) => {
  if (ANSWERS[id]) expect(errorOf(...callOf(call))).toContain(ANSWERS[id]);
  const cells = cellsOf(...callOf({ ...call, options: `${call.options};${ANSWERS[id] ?? ''}` }));
  if (typeof expected === 'number') expectClose(cells, [[expected]], tolerance);
  else if (expected[0]?.error) expect(cells.flat()).toEqual(expected.map(() => expect.any(CellError)));
  else if (Array.isArray(expected))
    expectClose(Array.isArray(expected[0]) ? cells : cells.flat(), expected, tolerance);
  else {
    const isRecord = functionNamed(call.name).result.shape === 'record';
    expectClose(isRecord ? Object.fromEntries(cells) : byColumn(cells), expected, tolerance);
  }
});
