import { CellError } from '../../../src/functions/runner/result';
import { cases } from '../../fixtures/book-cases.json';
import { serialOf } from '../../support/dates';
import { byColumn, cellsOf, errorOf, expectClose } from '../../support/worksheet';

function expectCell(actual, expected, tolerance, path) {
  if (expected === null) return;
  if (expected.error) expect([path, actual]).toEqual([path, expect.any(CellError)]);
  else if (typeof expected === 'object') expect(actual).toMatch(new RegExp(expected.match, 'i'));
  else
    expectClose(actual, /^\d{4}-\d\d-\d\d$/.test(expected) ? serialOf(expected) : expected, tolerance, path);
}

/** Desktop Excel delivers a blank cell as 0. */
const withZeros = (args) => args.map((grid) => grid.map((row) => row.map((cell) => cell || 0)));

describe.each([
  ['as given', (args) => args],
  ['with blanks as 0', withZeros],
])('%s', (_, deliver) => {
  test.each(cases.map((each) => [each.id, each]))(
    '%s',
    (_, { name, args, options, expected, tolerance, ordered }) => {
      const isRecord = name === 'CDS.SETTLE';
      const given = [...deliver(args), ...(isRecord && args.length < 5 ? [null] : []), options];
      if (expected.refused) return expect(errorOf(name, ...given)).toMatch(new RegExp(expected.refused, 'i'));
      const cells = cellsOf(name, ...given);
      const result = isRecord ? Object.fromEntries(cells) : byColumn(cells);
      if (ordered) expect(Object.keys(result)).toEqual(Object.keys(expected));
      for (const [label, values] of Object.entries(expected)) {
        const [actual, wanted] = [[result[label]].flat(), [values].flat()];
        expect([label, actual.length]).toEqual([label, wanted.length]);
        wanted.forEach((value, i) =>
          expectCell(actual[i], value, tolerance.labels?.[label] ?? tolerance, `${label}[${i}]`),
        );
      }
    },
  );
});
