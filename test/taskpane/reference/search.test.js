import { CATALOGUE } from '../../../src/functions/catalogue';
import { searchFunctions } from '../../../src/taskpane/reference/search';

const namesFor = (query) =>
  searchFunctions(query).flatMap(({ functions }) => functions.map(({ name }) => name));

test('no words list the whole catalogue, in its order', () => {
  expect(namesFor(' ')).toEqual(CATALOGUE.map(({ name }) => name));
});

test.each([
  ['=cds.upfront(', 'CDS.UPFRONT'],
  ['Merton', 'FIRM.MERTON'],
  ['CDSW', 'CDS.TICKET'],
  ['generator rating', 'RATING.GENERATOR'],
])('%s finds %s first', (query, name) => {
  expect(namesFor(query)[0]).toBe(name);
});

test('every word must match', () => {
  expect(namesFor('merton xylophone')).toEqual([]);
});
