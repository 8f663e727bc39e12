import { execFile, execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { get } from 'node:https';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { sideloadSteps } from '../../scripts/sideloadSteps.mjs';
import { useBuild } from '../support/build';

const SCRIPT = join(__dirname, '../../scripts/excel.mjs');

test.each([
  ['win32', /reg add .*WEF\\Developer \/v ID .*"M\.xml"[^]*on the web/],
  ['darwin', /cp "M\.xml" .*\/wef\/[^]*on the web/],
  ['linux', /^In Excel on the web[^]*Upload M\.xml/],
])('the steps to sideload on %s', (platform, steps) =>
  expect(sideloadSteps(platform, 'M.xml', 'ID')).toMatch(steps),
);

const hasOpenSsl = spawnSync('openssl', ['version']).status === 0;

// Every run here brings a throwaway certificate: without one, the script would change this machine's trust store.
(hasOpenSsl || process.env.CI ? describe : describe.skip)('npm run excel (needs openssl)', () => {
  let folder, certificate, server, url, manifest;

  useBuild('addin');
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'hazardline-'));
    const [cert, key] = ['cert.pem', 'key.pem'].map((name) => join(folder, name));
    const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost'.split(' ');
    execFileSync('openssl', [...request, '-out', cert, '-keyout', key], { stdio: 'ignore' });
    certificate = ['--cert', cert, '--key', key];
    server = spawn(process.execPath, [SCRIPT, '--port', '0', ...certificate], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const printed = String(await once(server.stdout, 'data'));
    url = /https:\S+/.exec(printed)[0];
    manifest = /Upload (.*manifest\.xml)/.exec(printed)[1];
  });
  afterAll(() => {
    server.kill();
    for (const made of [folder, dirname(manifest)]) rmSync(made, { recursive: true });
  });

  const fetched = async (path) =>
    (await once(get(url + path, { ca: readFileSync(certificate[1]), family: 4 }), 'response'))[0];

  test('serves the add-in with CORS, under a manifest for its port', async () => {
    expect(readFileSync(manifest, 'utf8')).toContain(`${url}taskpane.html`);
    const response = await fetched('functions.json');
    expect(response.headers['access-control-allow-origin']).toBe('*');
    expect(JSON.parse(await text(response)).functions[0].helpUrl).toContain(`${url}help/`);
  });

  test('serves nothing else of the project', async () => {
    expect((await fetched('index.html')).resume().statusCode).toBe(404);
  });

  test('says so when its port is taken', async () => {
    const run = promisify(execFile)(process.execPath, [SCRIPT, '--port', new URL(url).port, ...certificate]);
    await expect(run).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/it is in use.*--port N\.\n$/),
    });
  });

  test.each(['http', '80.5', '70000'])('refuses the port %s', (port) => {
    const { status, stderr } = spawnSync(process.execPath, [SCRIPT, '--port', port, ...certificate]);
    expect([status, String(stderr)]).toEqual([
      1,
      `Error: --port must be a whole number up to 65535, not "${port}".\n`,
    ]);
  });
});
