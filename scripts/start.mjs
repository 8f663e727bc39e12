// `npm start`: builds what is stale and serves the playground. `npm start -- --port N` chooses the port.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { importSource } from './importSource.mjs';
import { root } from './webpack/freshness.js';

/** The page's icon and help pages come with the add-in. */
const BUILDS = ['addin', 'univer', 'playground'];

function readPort() {
  const { port } = parseArgs({ options: { port: { type: 'string' } } }).values;
  if (port === undefined) return undefined;
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    throw new Error(`--port must be a whole number up to 65535, not "${port}".`);
  }
  return Number(port);
}

try {
  const port = readPort();
  const build = spawnSync(process.execPath, [join(root, 'scripts/build.mjs'), ...BUILDS], {
    stdio: 'inherit',
  });
  if (build.status !== 0) throw new Error('The build failed.');
  const { servePlayground } = importSource('src/cli/server.ts');
  console.log((await servePlayground(join(root, 'dist'), port)).announcement);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
