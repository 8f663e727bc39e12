import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { serveFolder, servePlayground } from '../../src/cli/server';

let parent, folder, site;

beforeAll(async () => {
  parent = mkdtempSync(join(tmpdir(), 'hazardline-'));
  folder = join(parent, 'site');
  mkdirSync(join(folder, 'help'), { recursive: true });
  mkdirSync(join(parent, 'site-private'));
  writeFileSync(join(folder, 'index.html'), 'home');
  writeFileSync(join(folder, 'help/index.html'), 'help');
  writeFileSync(join(folder, 'a b.js'), 'script');
  writeFileSync(join(folder, '.hidden'), 'private');
  writeFileSync(join(parent, 'site-private/notes.txt'), 'private');
  symlinkSync(join(parent, 'site-private'), join(folder, 'linked'), 'junction');
  site = await serveFolder(folder, 0);
});

afterAll(async () => {
  await site.close();
  rmSync(parent, { recursive: true });
});

/** Sends the path exactly as written, which fetch would tidy. */
const ask = (path, options) =>
  new Promise((resolve, reject) => {
    request({ host: '127.0.0.1', port: site.port, path, ...options }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    )
      .on('error', reject)
      .end();
  });

test.each([
  ['/', 'home', 'text/html'],
  ['/help/', 'help', 'text/html'],
  ['/a%20b.js?v=2', 'script', 'text/javascript'],
])('serves %s', async (path, body, type) => {
  expect(await ask(path)).toMatchObject({
    status: 200,
    body,
    headers: { 'content-type': expect.stringContaining(type) },
  });
});

test.each([
  '/missing.js',
  '/help',
  '/.hidden',
  '/../site-private/notes.txt',
  '/%2e%2e/site-private/notes.txt',
  '/..%5csite-private%5cnotes.txt',
  '/linked/notes.txt',
  '/index.html%00',
  '/%',
])('does not serve %s', async (path) => {
  expect(await ask(path)).toMatchObject({ status: 404, body: 'No such file.\n' });
});

test('answers only to the names of this machine', async () => {
  expect((await ask('/', { headers: { host: `localhost:${site.port}` } })).status).toBe(200);
  expect((await ask('/', { headers: { host: 'localhost.example' } })).status).toBe(403);
});

test('only reads', async () => {
  expect((await ask('/', { method: 'PUT' })).status).toBe(405);
  expect(await ask('/', { method: 'HEAD' })).toMatchObject({ status: 200, body: '' });
});

test('lets the browser keep a file until it changes', async () => {
  const headers = { 'if-none-match': (await ask('/a%20b.js')).headers.etag };
  expect((await ask('/a%20b.js', { headers })).status).toBe(304);
  writeFileSync(join(folder, 'a b.js'), 'new script');
  expect(await ask('/a%20b.js', { headers })).toMatchObject({ status: 200, body: 'new script' });
});

test('moves on from a port that is in use, and says so', async () => {
  const second = await servePlayground(folder, site.port);
  await second.close();
  expect(second.port).toBeGreaterThan(site.port);
  expect(second.announcement).toContain(`Port ${site.port} is in use`);
  expect(second.announcement).toContain(second.url);
});
