// `npm run excel`: serves the add-in to this machine over HTTPS, and says how to sideload it.
// `-- --port N` chooses the port; `-- --cert FILE --key FILE` uses your own certificate for localhost.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { logErrorMessage, parseNumber } from 'office-addin-cli';
import { OfficeAddinManifest } from 'office-addin-manifest';
import { importSource } from './importSource.mjs';
import { sideloadSteps } from './sideloadSteps.mjs';
import { root } from './webpack/freshness.js';

function readOptions() {
  const text = { type: 'string' };
  const { values } = parseArgs({ options: { port: text, cert: text, key: text } });
  const { LOCAL_ADDRESS } = importSource('src/hosts/excel/address.ts');
  const problem = `--port must be a whole number up to 65535, not "${values.port}".`;
  const port = parseNumber(values.port ?? new URL(LOCAL_ADDRESS).port, problem);
  if (!/^\d*$/.test(values.port ?? '') || port > 65_535) throw new Error(problem);
  if (!values.cert !== !values.key) throw new Error('Give --cert and --key together.');
  return { ...values, port };
}

/** Without one of the user's own, Microsoft's tool makes a certificate for localhost and has the system trust it. */
async function certificate({ cert, key }) {
  if (cert) return { cert: readFileSync(cert), key: readFileSync(key) };
  console.error(
    'Excel needs a trusted certificate for localhost. If there is none yet, the system will ask you to allow it.',
  );
  const { getHttpsServerOptions } = await import('office-addin-dev-certs');
  return getHttpsServerOptions();
}

async function listen(server, port) {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
    return server.address().port;
  } catch (error) {
    const cause = error.code === 'EADDRINUSE' ? 'it is in use' : error.code;
    throw new Error(
      `Cannot serve on port ${port} (${cause}). Choose another with npm run excel -- --port N.`,
    );
  }
}

const server = createServer();
try {
  const options = readOptions();
  server.setSecureContext(await certificate(options));
  const build = spawnSync(process.execPath, [join(root, 'scripts/build.mjs'), 'addin'], { stdio: 'inherit' });
  if (build.status !== 0) throw new Error('The build failed.');

  // The manifest and the functions' help links must name the port, so each port has its own copy of the site.
  const port = await listen(server, options.port);
  const url = `https://localhost:${port}/`;
  const directory = join(root, '.cache/excel', String(port));
  const { writeSite } = importSource('src/cli/site.ts');
  const { manifest } = await writeSite({ dist: join(root, 'dist'), directory, url, force: true });
  // Excel on the web fetches functions.json from another origin.
  const { fileHandler } = importSource('src/cli/server.ts');
  server.on('request', fileHandler(directory, { 'Access-Control-Allow-Origin': '*' }));

  // The project's own manifest is easier to find in a file dialog, and is the same at the usual port.
  const own = join(root, 'manifest.xml');
  const shown = readFileSync(own).equals(readFileSync(manifest)) ? own : manifest;
  const { id } = await OfficeAddinManifest.readManifestFile(manifest);
  console.log(
    `The add-in is served at ${url} (Ctrl+C stops it).\n\n${sideloadSteps(process.platform, shown, id)}`,
  );
} catch (error) {
  logErrorMessage(error);
  server.close();
  process.exitCode = 1;
}
