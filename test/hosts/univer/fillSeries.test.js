import { headlessSheet, planOf } from '../../support/headlessSheet';

const serialOf = (iso) => Date.parse(iso) / 86_400_000 + 25_569;

test.each([
  ['quarterly rolls', '2030-03-20 2030-06-20 2030-09-20 2030-12-20 2031-03-20 2031-06-20'],
  ['years, over a leap day', '2026-06-20 2027-06-20 2028-06-20 2029-06-20 2030-06-20 2031-06-20'],
  ['month ends', '2027-12-31 2028-01-31 2028-02-29 2028-03-31 2028-04-30 2028-05-31'],
  ['falling half years', '2030-12-20 2030-06-20 2029-12-20 2029-06-20 2028-12-20 2028-06-20'],
  ['weeks', '2030-01-17 2030-01-24 2030-01-31 2030-02-07 2030-02-14 2030-02-21'],
])('two dates are filled down and up as %s', async (_, series) => {
  const days = series.split(' ').map(serialOf);
  const cells = [2, 3].map((row) => ({ row, column: 0, value: days[row], format: 'yyyy-mm-dd' }));
  const { fill, values } = await headlessSheet(planOf('Dates', { cells }));
  await fill('A3:A4', 'A3:A6');
  await fill('A3:A4', 'A1:A4');
  expect(values('A1:A6').flat()).toEqual(days);
});
