import published from '../fixtures/published.json';
import textbook from '../fixtures/textbook-cases.json';

/** The reference cases of some models, as [id, case] rows for test.each. */
export function casesOf(...models) {
  const found = textbook.filter(({ model }) => models.includes(model));
  if (found.length === 0) throw new Error(`No cases for ${models}`);
  return found.map((each) => [each.id, each]);
}

export const caseNamed = (id) => textbook.find((each) => each.id === id);

export const publishedExample = (id) => published.examples.find((each) => each.id === id);
