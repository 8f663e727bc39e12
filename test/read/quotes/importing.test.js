import { readingTable } from '../../../src/read/readTable';
import { QUOTES } from '../../../src/read/schemas/quoteSets';
import { sourceFromText } from '../../../src/read/files/source';
import { imported } from './support';

test('a term is skipped only if neither side quotes it', () => {
  const { sets } = imported('Tenor,Bid,Ask / 1Y,40,44 / 3Y,,54 / 5Y,n.a., / 7Y,70,74');
  expect(sets[0].skipped).toEqual(['5Y']);
});

test('a large table is read in many steps', () => {
  const rows = Array.from({ length: 2000 }, (_, i) => `Firm ${i},40,70`);
  const work = readingTable(QUOTES, sourceFromText(['Name,1Y,5Y', ...rows].join('\n')));
  let [step, pauses] = [work.next(), 0];
  for (; !step.done; step = work.next()) pauses++;
  expect(pauses).toBeGreaterThan(30);
  expect(step.value.sets).toHaveLength(2000);
});

test('a long table is refused at its first name over the limit', () => {
  const pausesUntilRefused = (count) => {
    const values = [
      ['Name', 'Tenor', 'Spread'],
      ...Array.from({ length: count }, (_, i) => [`N${i}`, '5Y', 50]),
    ];
    const work = readingTable(QUOTES, { sheets: [{ name: '', values }], notices: [] });
    let pauses = 0;
    expect(() => {
      while (!work.next().done) pauses++;
    }).toThrow(/over 20,000 names/);
    return pauses;
  };
  expect(pausesUntilRefused(60_000)).toBe(pausesUntilRefused(20_001));
});
