import { buildSync } from 'esbuild';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';

/** The exports of a TypeScript module, named by its path from the project's root, for a script to use unbuilt. */
export function importSource(path) {
  const file = fileURLToPath(new URL(`../${path}`, import.meta.url));
  const { outputFiles } = buildSync({ entryPoints: [file], bundle: true, platform: 'node', write: false });
  const module = { exports: {} };
  const run = compileFunction(outputFiles[0].text, ['module', 'exports', 'require'], { filename: file });
  run(module, module.exports, createRequire(file));
  return module.exports;
}
