// Brings dist/ up to date: `node scripts/build.mjs [NAME…]` runs those of the named builds (or of all) that are stale.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { isFresh, root } from './webpack/freshness.js';

const require = createRequire(import.meta.url);
const lock = join(root, '.cache/build.lock');

function isAbandoned() {
  try {
    process.kill(Number(readFileSync(lock, 'utf8')), 0);
    return false;
  } catch (error) {
    return error.code === 'ESRCH';
  }
}

/** Test workers ask at the same time: one builds, and the others wait and then find nothing stale. */
async function takeLock() {
  mkdirSync(dirname(lock), { recursive: true });
  for (;;) {
    try {
      writeFileSync(lock, String(process.pid), { flag: 'wx' });
      return process.on('exit', () => rmSync(lock, { force: true }));
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
      if (isAbandoned()) rmSync(lock, { force: true });
      await sleep(250);
    }
  }
}

async function build(config) {
  console.error(`Building ${config.name}…`);
  const compiler = require('webpack')(config);
  const stats = await promisify(compiler.run).call(compiler);
  await promisify(compiler.close).call(compiler);
  if (stats.hasErrors() || stats.hasWarnings()) console.error(stats.toString('errors-warnings'));
  if (stats.hasErrors()) process.exit(1);
}

const asked = process.argv.slice(2);
if (asked.length === 0 || !asked.every(isFresh)) {
  const configs = require('../webpack.config.js');
  const names = configs.map(({ name }) => name);
  const unknown = asked.find((name) => !names.includes(name));
  if (unknown) {
    console.error(`No build is named ${unknown}. The builds are: ${names.join(', ')}.`);
    process.exit(1);
  }
  await takeLock();
  for (const config of configs) {
    if ((asked.length === 0 || asked.includes(config.name)) && !isFresh(config.name)) await build(config);
  }
}
