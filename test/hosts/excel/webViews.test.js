import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Linter } from 'eslint';
import { WEB_VIEW_RULES } from '../../../scripts/webViewRules.mjs';
import { DIST, useBuild } from '../../support/build';
import { built } from '../../support/office/addIn';

useBuild('addin');

/** A library may use a global once it has asked whether it is there. */
const isGuarded = (code, { ruleId, message }) =>
  ruleId === 'no-restricted-globals' && code.includes(`typeof ${/'(\w+)'/.exec(message)[1]}`);

/** Syntax newer than ES2022 does not parse. */
const faultsIn = (code) =>
  new Linter()
    .verify(code, { languageOptions: { ecmaVersion: 2022, sourceType: 'script' }, rules: WEB_VIEW_RULES })
    .filter((fault) => !isGuarded(code, fault))
    .map(({ message, line, column }) => `${message} ${code.split('\n')[line - 1].substr(column - 1, 60)}`);

const builtFiles = (ending) =>
  [
    ...['functions.js', 'taskpane.js', 'taskpane.css'],
    ...readdirSync(join(DIST, 'taskpane')).map((name) => `taskpane/${name}`),
  ].filter((name) => name.endsWith(ending));

test.each([
  String.raw`/(?<![\d.,])\d/`,
  'new RegExp("(?<=a)b")',
  'new RegExp(`(?<!${a})b`)',
  '/[a--b]/v',
  'class A { static {} }',
  'terms.toSorted()',
  'Object.groupBy(a, b)',
  'new DecompressionStream("deflate")',
  'window.requestIdleCallback(a)',
])('%s is refused', (code) => expect(faultsIn(code)).toHaveLength(1));

test('what Safari 15.4 has is allowed', () =>
  expect(faultsIn('/(?<year>a)(?=b)/u.exec(list.at(-1)) ?? Object.hasOwn(a, b)')).toEqual([]));

test("the add-in's scripts, with their libraries, use nothing that it lacks", () => {
  const scripts = builtFiles('.js');
  expect(scripts.length).toBeGreaterThan(3);
  expect(scripts.flatMap((name) => faultsIn(built(name)).map((fault) => `${name}: ${fault}`))).toEqual([]);
});

test('nor do its styles', () => {
  const newer = /color-mix\(|light-dark\(|@container|@scope|subgrid|@media[^{]*[<>]|[{;]\s*&/g;
  expect(builtFiles('.css').flatMap((name) => built(name).match(newer) ?? [])).toEqual([]);
});
