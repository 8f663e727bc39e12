import { posix } from 'node:path';
import { JSDOM } from 'jsdom';
import { CATALOGUE, functionNamed } from '../../src/functions/catalogue';
import { helpOf, HELP_INDEX_PATH } from '../../src/functions/help';
import { functionPage } from '../../src/functions/help/functionPage';
import { indexPage } from '../../src/functions/help/indexPage';

const bootstrap = functionNamed('HAZARD.BOOTSTRAP');
const textsOf = (page, selector) =>
  [...JSDOM.fragment(page).querySelectorAll(selector)].map((each) => each.textContent);

test('the help of a function', () => {
  const help = helpOf(bootstrap);
  expect(help.signature).toBe('HAZARD.BOOTSTRAP(terms, quotes, discount, recovery, [tradeDate], [options])');
  expect(help.example.formula).toBe('=HAZARD.BOOTSTRAP(terms, quotes, 0.05, 0.4, , "annual table")');
  expect(help.example.ranges.map(({ name }) => name)).toEqual(['terms', 'quotes']);
  expect(help.example.gives.slice(0, 2)).toEqual([['Hazard rate'], [0.00149888]]);
  expect(help.options).toContainEqual(
    expect.objectContaining({ name: 'frequency', accepts: '1, 2, 4, 12', fallback: '4' }),
  );
  expect(help.options.flatMap(({ shorthands }) => shorthands)).toContainEqual({
    words: 'annual table',
    means: 'legs=end; frequency=1',
  });
  expect(help.limits).toContain('A curve takes at most 1,000 quotes.');
  expect(help.limits.join()).not.toMatch(/lattice/);
});

test('a date is spelled as one, in the formula and in the result', () => {
  const maturity = { ...functionNamed('CDS.MATURITY'), example: { args: ['5Y', 46377], gives: 48202 } };
  expect(helpOf(maturity).example.formula).toBe('=CDS.MATURITY("5Y", DATE(2026,12,21))');
  expect(textsOf(functionPage(maturity), 'td')).toEqual(['2031-12-20']);
});

test('text in a declaration stays text on its page', () => {
  const summary = 'For a <b> & "c" <script>';
  expect(textsOf(functionPage({ ...bootstrap, summary }), 'h1 + p')).toEqual([summary]);
});

test('the index lists every function, and every link of every page leads somewhere', () => {
  const pages = new Map([
    [HELP_INDEX_PATH, indexPage()],
    ...CATALOGUE.map((each) => [helpOf(each).path, functionPage(each)]),
  ]);
  expect(textsOf(indexPage(), 'dt a')).toEqual(CATALOGUE.map(({ name }) => name));
  for (const [path, page] of pages) {
    expect(page).not.toMatch(/<script|https?:|>undefined|undefined<|\bNaN\b|\[object/);
    for (const [, file, anchor] of page.matchAll(/<a href="([^"#]*)#?([^"]*)"/g)) {
      expect(pages.get(file ? posix.join('help', file) : path)).toContain(anchor ? `id="${anchor}"` : '<h1>');
    }
  }
});
