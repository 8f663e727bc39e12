import { posix } from 'node:path';
import { JSDOM } from 'jsdom';
import { readSettings, splitSettings } from '../../src/read/values/optionText';
import { CATALOGUE, functionNamed } from '../../src/functions/catalogue';
import { helpOf, HELP_INDEX_PATH, takesText } from '../../src/functions/help';
import { functionPage } from '../../src/functions/help/functionPage';
import { indexPage } from '../../src/functions/help/indexPage';
import { slowTest } from '../support/runs';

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
    expect.objectContaining({ name: 'frequency', accepts: '1, 2, 4 or 12', fallback: '4' }),
  );
  expect(help.options.flatMap(({ shorthands }) => shorthands)).toContainEqual({
    words: 'annual table',
    means: 'legs=end; frequency=1',
  });
  expect(help.limits).toContain('A curve takes at most 1,000 quotes.');
  expect(help.limits.join()).not.toMatch(/lattice/);
});

test.each(CATALOGUE.map((each) => [each.name, each]))(
  '%s has every section, and suggests an option that it takes',
  (_, declaration) => {
    expect(textsOf(functionPage(declaration), 'h2')).toEqual(
      expect.arrayContaining(['Arguments', 'Result', 'Example', 'Formula', 'Options', 'Limits']),
    );
    const [, sample] = /"(.+)"/.exec(helpOf(declaration).arguments.at(-1).help);
    expect(readSettings(splitSettings([[sample]]), declaration.options).size).toBe(1);
  },
);

test.each([
  ['CDS.INDEX', /20,000 names/, /basket/],
  ['CDS.TRANCHE', /1,000 names/, /20,000/],
  ['PORTFOLIO.LOSS', /20,000 names.*large_pool/, /basket/],
  ['INTENSITY.LATTICE', /5,000 steps/, /names/],
  ['RATING.LANDO', /50 rating states/, /names/],
])('%s states its own limits', (name, own, others) => {
  const limits = helpOf(functionNamed(name)).limits.join();
  expect(limits).toMatch(own);
  expect(limits).not.toMatch(others);
});

test('a large amount keeps its cents', () => {
  const example = { args: [1e7, '5Y', '100bp', '100bp', 0.03, 0.4, '2025-11-15', 'field=Accrued'] };
  // 55 days of 100 bp on 10 million, over 360.
  expect(textsOf(functionPage({ ...functionNamed('CDS.TICKET'), example }), 'td')).toEqual(['15,277.78']);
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

slowTest('the index lists every function, and every link of every page leads somewhere', () => {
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

test('a default is said once', () => {
  const input = { accepts: 'a decimal', fallback: '0' };
  expect(takesText({ ...input, help: 'The payout.' })).toBe('Takes a decimal. Default: 0.');
  expect(takesText({ ...input, help: 'The payout; by default 0.' })).toBe('Takes a decimal.');
});
