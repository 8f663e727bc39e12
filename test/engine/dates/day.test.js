import { addMonths, civilOf, dayOf, isoText } from '../../../src/engine/dates/day';
import { yearFraction } from '../../../src/engine/dates/dayCount';
import { isoOf, serialOf } from '../../support/dates';
import { slowTest } from '../../support/runs';

slowTest("every day from 1955 to 2400 agrees with JavaScript's calendar", () => {
  const wrong = [];
  for (let serial = serialOf('1955-01-01'); serial < serialOf('2401-01-01'); serial++) {
    const { year, month, day } = civilOf(serial);
    if (isoText(serial) !== isoOf(serial) || dayOf(year, month, day) !== serial) wrong.push(serial);
  }
  expect(wrong).toEqual([]);
});

test.each([
  ['2024-01-31', 1, '2024-02-29'],
  ['2024-02-29', 12, '2025-02-28'],
  ['2025-03-31', -4, '2024-11-30'],
])('%s plus %i months is %s', (from, months, to) =>
  expect(isoOf(addMonths(serialOf(from), months))).toBe(to),
);

test.each([
  ['30/360', '2025-01-31', '2025-03-31', 60 / 360],
  ['30/360', '2025-01-29', '2025-03-31', 62 / 360],
  ['ACT/ACT', '2003-11-01', '2004-05-01', 61 / 365 + 121 / 366],
  ['ACT/360', '2025-01-01', '2026-01-01', 365 / 360],
])('%s from %s to %s', (basis, from, to, years) =>
  expect(yearFraction(serialOf(from), serialOf(to), basis)).toBeCloseTo(years, 15),
);
