import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { JSDOM } from 'jsdom';
import { writeSite } from '../../src/cli/site';
import { DIST, useBuild } from '../support/build';

useBuild('addin');

let directory;
beforeEach(() => (directory = mkdtempSync(join(tmpdir(), 'hazardline-'))));
afterEach(() => rmSync(directory, { recursive: true }));

const write = (url, more) => writeSite({ dist: DIST, directory, url, ...more });
const written = (name) => readFileSync(join(directory, name), 'utf8');

function addressesInManifest() {
  const { document } = new JSDOM(written('manifest.xml'), { contentType: 'application/xml' }).window;
  const values = [...document.querySelectorAll('[DefaultValue]')].map((each) =>
    each.getAttribute('DefaultValue'),
  );
  return values.filter((value) => value.includes('://'));
}

test.each([
  ['https://example.com', 'https://example.com/'],
  ['https://Example.com:8443/risk/hazardline', 'https://example.com:8443/risk/hazardline/'],
  ['https://example.com/R&D $&/', 'https://example.com/R&D%20$&/'],
])('every address of a site at %s leads to one of its files', async (url, base) => {
  expect((await write(url)).manifest).toBe(join(directory, 'manifest.xml'));
  const helpUrls = JSON.parse(written('functions.json')).functions.map(({ helpUrl }) => helpUrl);
  const isServed = (address) =>
    address.startsWith(base) && existsSync(join(directory, address.slice(base.length)));
  expect(addressesInManifest().length).toBeGreaterThan(10);
  expect([...addressesInManifest(), ...helpUrls].filter((address) => !isServed(address))).toEqual([]);
});

test('the site is all that the add-in is built into and no more, and its page works under any path', async () => {
  await write('https://example.com/a/');
  const { outputs } = JSON.parse(readFileSync(join(DIST, '../.cache/built/addin.json'), 'utf8'));
  const files = readdirSync(directory, { recursive: true }).filter((name) => extname(name) !== '');
  expect(files.map((name) => join('dist', name)).sort()).toEqual(outputs.sort());
  expect(written('taskpane.html')).not.toMatch(/localhost|(src|href)="\//);
});

test.each([
  ['http://example.com/', /HTTPS only/],
  ['example.com', /not a web address/],
  ['https://me:secret@example.com/', /password/],
  ['https://example.com/?v=1', /\? or #/],
  ['https://example.com/taskpane.html', /names a file/],
])('%s is refused, and nothing is written', async (url, message) => {
  await expect(write(url)).rejects.toMatchObject({
    argument: '--url',
    problem: expect.stringMatching(message),
  });
  expect(readdirSync(directory)).toEqual([]);
});

test('an earlier site is replaced, but other files need force and are then kept', async () => {
  writeFileSync(join(directory, 'notes.txt'), 'mine');
  await expect(write('https://example.com/')).rejects.toThrow(/holds other files.*--force/);
  await write('https://example.com/', { force: true });
  await write('https://example.org/');
  expect(written('manifest.xml')).not.toContain('example.com');
  expect(written('notes.txt')).toBe('mine');
});

test('a file in place of the directory, and the package itself, are refused', async () => {
  writeFileSync(join(directory, 'file'), '');
  await expect(write('https://example.com/', { directory: join(directory, 'file') })).rejects.toThrow(
    /cannot write/,
  );
  await expect(write('https://example.com/', { dist: directory })).rejects.toThrow(/not built/);
  await expect(write('https://example.com/', { directory: DIST })).rejects.toThrow(/itself is installed/);
});
