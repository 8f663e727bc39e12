const { readFileSync } = require('node:fs');
const path = require('node:path');
const { BannerPlugin, sources, Compilation } = require('webpack');
const { buildNamed, root } = require('./base');

const LIBRARY_ENTRY = 'library/index';

/** The declarations of a source file, and of the files that those refer to, by their paths under src/. */
function declarationsFrom(file, found = new Map()) {
  const source = readFileSync(path.join(root, 'src', `${file}.ts`), 'utf8');
  const { outputText } = require('typescript').transpileDeclaration(source, {});
  found.set(file, outputText);
  for (const [, relative] of outputText.matchAll(/from '(\.[^']*)'/g)) {
    const imported = path.posix.join(file, '..', relative);
    if (!found.has(imported)) declarationsFrom(imported, found);
  }
  return found;
}

function typesPlugin(compiler) {
  compiler.hooks.thisCompilation.tap('types', (compilation) => {
    const emit = (name, text) => compilation.emitAsset(`library/${name}`, new sources.RawSource(text));
    const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
    compilation.hooks.processAssets.tap({ name: 'types', stage }, () => {
      for (const [file, text] of declarationsFrom(LIBRARY_ENTRY)) emit(`types/${file}.d.ts`, text);
      for (const name of ['index.d.mts', 'index.d.cts'])
        emit(name, `export * from './types/${LIBRARY_ENTRY}.js';\n`);
    });
  });
}

// Left unminified, so that a stack trace names its functions.
const library = { entry: `./src/${LIBRARY_ENTRY}.ts`, target: 'es2022', optimization: { minimize: false } };

module.exports = [
  buildNamed('command', {
    entry: './src/cli/main.ts',
    target: 'node20',
    output: { filename: 'command/hazardline.js', asyncChunks: false },
    optimization: { minimize: false },
    plugins: [new BannerPlugin({ banner: '#!/usr/bin/env node', raw: true })],
  }),
  buildNamed('library', {
    ...library,
    experiments: { outputModule: true },
    output: {
      filename: 'library/index.mjs',
      module: true,
      chunkFormat: 'module',
      library: { type: 'module' },
    },
    plugins: [typesPlugin],
  }),
  buildNamed('library-commonjs', {
    ...library,
    output: { filename: 'library/index.cjs', chunkFormat: 'commonjs', library: { type: 'commonjs-static' } },
  }),
];
