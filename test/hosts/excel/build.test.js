import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { JSDOM } from 'jsdom';
import { LOCAL_ADDRESS } from '../../../src/hosts/excel/address';
import { DIST, useBuild } from '../../support/build';

useBuild('addin');

const built = (name) => readFileSync(join(DIST, name.replace(/\?.*/, '')), 'utf8');
const gzipped = (...names) => names.reduce((sum, name) => sum + gzipSync(built(name)).length, 0);
const pane = () => new JSDOM(built('taskpane.html')).window.document;

test('the page loads office.js from the CDN, then the functions, then the pane, each blocking', () => {
  const scripts = [...pane().scripts];
  expect(scripts.map(({ src }) => src.replace(/\?.*/, ''))).toEqual([
    'https://appsforoffice.microsoft.com/lib/1/hosted/office.js',
    'functions.js',
    'taskpane.js',
  ]);
  expect(scripts.flatMap((script) => script.getAttributeNames())).toEqual(['src', 'src', 'src']);
});

test('functions.js is at most 200 kB gzipped', () => {
  expect(gzipped('functions.js')).toBeLessThanOrEqual(200_000);
});

test('the pane and the functions load at most 320 kB gzipped, and the engine only once', () => {
  const loaded = [...pane().querySelectorAll('body script, link[rel=stylesheet]')].map(
    (each) => each.src ?? each.href,
  );
  expect(gzipped('taskpane.html', ...loaded)).toBeLessThanOrEqual(320_000);
  const ofTheEngine = 'is a date, which needs a tradeDate';
  expect(loaded.filter((name) => built(name).includes(ofTheEngine))).toEqual([
    expect.stringMatching(/^functions\.js/),
  ]);
});

describe('functions.json', () => {
  const functions = () => JSON.parse(built('functions.json')).functions;

  test('describes a function with every argument as an any matrix', () => {
    const matrix = { type: 'any', dimensionality: 'matrix' };
    const parameter = (name, more) => ({ name, description: expect.any(String), ...matrix, ...more });
    expect(functions().find(({ name }) => name === 'CDS.PARSPREAD')).toEqual({
      id: 'CDS_PARSPREAD',
      name: 'CDS.PARSPREAD',
      description: expect.any(String),
      helpUrl: `${LOCAL_ADDRESS}help/cds-parspread.html`,
      parameters: [
        ...['maturity', 'hazard', 'discount'].map((name) => parameter(name)),
        ...['recovery', 'tradeDate', 'options'].map((name) => parameter(name, { optional: true })),
      ],
      result: matrix,
      options: { cancelable: true, requiresParameterAddresses: true },
    });
  });

  test("keeps within Excel's limits, and every help link has its page", () => {
    expect(Buffer.byteLength(built('functions.json'))).toBeLessThan(1e6);
    expect(new Set(functions().map(({ id }) => id)).size).toBe(functions().length);
    for (const { id, name, description, helpUrl, parameters } of functions()) {
      expect(id).toMatch(/^[A-Z][A-Z\d_]{2,63}$/);
      expect(description).toMatch(/^.{1,1024}$/);
      expect([name, existsSync(join(DIST, helpUrl.replace(LOCAL_ADDRESS, '')))]).toEqual([name, true]);
      for (const each of parameters)
        expect(`${each.name} ${each.description}`).toMatch(/^\w{1,64} .{1,512}$/);
      // Excel allows no required argument after an optional one.
      expect(`${name} ${parameters.map(({ optional }) => (optional ? 'o' : 'r')).join('')}`).toMatch(
        / r*o+$/,
      );
    }
  });
});
