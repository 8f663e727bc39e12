const path = require('node:path');
const HtmlWebpackPlugin = require('html-webpack-plugin');
const { buildNamed, root } = require('./base');

const UNIVER_ENTRY = 'src/playground/univerPackages.ts';
const NO_HYPHENATION = 'src/hosts/univer/quirks/noHyphenation.ts';
const UNIVER_GLOBAL = 'univerPackages';

module.exports = [
  buildNamed('univer', {
    inputs: [UNIVER_ENTRY, NO_HYPHENATION, 'scripts/webpack/playground.js'],
    entry: { univer: `./${UNIVER_ENTRY}` },
    output: {
      library: { name: UNIVER_GLOBAL, type: 'window', export: 'default' },
      chunkFilename: 'univer.[id].js',
    },
    resolve: { alias: { 'franc-min': path.join(root, NO_HYPHENATION) } },
    // The renderer's only lazy imports are the hyphenation patterns.
    rules: [{ test: /@univerjs[\\/]engine-render[\\/].*\.js$/, parser: { import: false } }],
    // It is rebuilt only when Univer changes, and then a cache would not help.
    cache: false,
  }),
  buildNamed('playground', {
    entry: { playground: './src/playground/main.tsx' },
    // The pane's lazy chunks would otherwise share their names with the add-in's.
    output: { chunkFilename: 'playground.[id].js' },
    externalsType: 'window',
    externals: async ({ request }) =>
      request.startsWith('@univerjs/') ? [UNIVER_GLOBAL, request] : undefined,
    plugins: [new HtmlWebpackPlugin({ template: 'src/playground/index.html' })],
  }),
];
