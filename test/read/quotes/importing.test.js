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
