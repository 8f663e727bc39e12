import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

const root = join(__dirname, '../..');

export const DIST = join(root, 'dist');

/** Long enough for a first build of everything on a slow machine. */
export const BUILD_TIMEOUT_MS = 900_000;

/** Brings the named webpack builds (all, if none is named) up to date. Each is built once, however many workers ask. */
export const ensureBuilt = (...names) =>
  promisify(execFile)(process.execPath, [join(root, 'scripts/build.mjs'), ...names]);

/** Makes the enclosing suite wait for those builds. */
export const useBuild = (...names) => beforeAll(() => ensureBuilt(...names), BUILD_TIMEOUT_MS);
