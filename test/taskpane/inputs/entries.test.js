import { fieldEntry, readingOf } from '../../../src/taskpane/inputs/entries';
import { field } from '../../../src/taskpane/inputs/input';

const NOTIONAL = field('Notional', 'amount', '1');

test.each([
  ['10MM', 1e7],
  ['2.3 mn', 2_300_000],
  ['500k', 5e5],
  ['1.1bn', 1_100_000_000],
])('the amount %s', (text, value) => {
  expect(fieldEntry('notional', NOTIONAL, text).value).toBe(value);
  expect(readingOf(NOTIONAL, text)).toBe(`Read as ${value.toLocaleString('en-US')}.`);
});

test('10M is refused, since dealers mean thousands by it and others millions', () => {
  expect(() => fieldEntry('notional', NOTIONAL, '10M')).toThrow(/k or MM/);
});

test('a bare spread that will be refused is not spelled out as a percentage', () => {
  const spread = field('Spread', 'spread', '1%');
  expect(['105.8', '0.5', '61bp'].map((text) => readingOf(spread, text))).toEqual([
    'Add the unit.',
    'Read as 50%.',
    undefined,
  ]);
});
