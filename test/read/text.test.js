import { parseDateText } from '../../src/read/values/dateText';
import { parseQuantity, unitOfHeader } from '../../src/read/values/quantity';
import { parseTenor } from '../../src/read/values/tenor';
import { serialOf } from '../support/dates';

test.each([
  ['61bp', 0.0061],
  ['250bp%', 0.025],
  ['61 BPS', 0.0061],
  ['0.61%', 0.0061],
  ['0,61 %', 0.0061],
  ['−0.5%', -0.005],
  ['1e2bp', 0.01],
  ['1,250.5', 1250.5],
  ['1.250,5', 1250.5],
  ['1 250', 1250],
  ['.5', 0.5],
])('the text %s is exactly %f', (text, value) => expect(parseQuantity(text).value).toBe(value));

test.each(['', 'bp', '61pb', '6 1', '1.2.3', '0x10', 'Infinity', '1e999', '5%%'])('%j is no number', (text) =>
  expect(parseQuantity(text)).toBeUndefined(),
);

test('a comma that could mark decimals or thousands is not guessed at', () =>
  expect(parseQuantity('1,250')).toBe('ambiguous'));

test.each([
  ['Spread (bp)', 'bp'],
  ['spread_bps', 'bp'],
  ['Rate, %', 'percent'],
  ['GBP rate', undefined],
])('the header %s gives the unit %s', (header, unit) => expect(unitOfHeader(header)).toBe(unit));

test.each([
  ['6M', 0.5],
  ['5Y', 5],
  ['5y', 5],
  ['5 yr', 5],
  ['1Y6M', 1.5],
  ['18 months', 1.5],
  ['0,5y', 0.5],
  ['2W', 14 / 365],
  ['5YY', undefined],
  ['-5Y', undefined],
  ['3-5Y', undefined],
])('the tenor %s is %s years', (text, years) => expect(parseTenor(text)).toBe(years));

test.each([
  '2026-12-21',
  '20261221',
  '21-Dec-26',
  'Dec 21, 2026',
  '21/12/2026',
  '12/21/2026',
  '21.12.2026',
  '2026-12-21T23:59:00-08:00',
])('%s is 21 December 2026', (text) => expect(parseDateText(text)).toBe(serialOf('2026-12-21')));

test.each(['2026-02-29', '31/04/2026', '21-Foo-26'])('%s is no date', (text) =>
  expect(parseDateText(text)).toBeUndefined(),
);
