// npm run bench [-- SUITE…] runs the suites of bench/suites, each bundled and in a process of its own.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const suites = readdirSync(`${root}bench/suites`).map((file) => basename(file, '.mjs'));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites;
const unknown = chosen.find((name) => !suites.includes(name));
if (unknown) {
  console.error(`There is no suite ${unknown}. Choose from ${suites.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of chosen) {
  const outfile = `${root}.cache/bench/${name}.mjs`;
  const contents = `import suite from './suites/${name}.mjs'; import { runSuite } from './suite.mjs'; await runSuite(suite);`;
  buildSync({
    stdin: { contents, resolveDir: `${root}bench` },
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    outfile,
  });
  if (spawnSync(process.execPath, [outfile], { cwd: root, stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
