import { bootstrap } from '../../../src/library';

test('programs find the quote that does not fit under either name', () => {
  const quote = expect.objectContaining({ label: '5Y', quote: 0.001 });
  expect(() => bootstrap({ terms: [1, 5], quotes: [0.09, 0.001], discount: 0.05, recovery: 0.4 })).toThrow(
    expect.objectContaining({ unfitted: quote, misfit: quote }),
  );
});
