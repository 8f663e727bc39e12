const { transformSync } = require('esbuild');

const loaderOf = (file) => (/\.tsx?$/.test(file) ? file.split('.').pop() : 'js');

module.exports = {
  process: (source, file) =>
    transformSync(source, {
      loader: loaderOf(file),
      format: 'cjs',
      target: 'node20',
      supported: { 'dynamic-import': false },
      jsx: 'automatic',
      jsxImportSource: 'preact',
      sourcemap: true,
      sourcefile: file,
    }),
};
