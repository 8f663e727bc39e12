// Webpack takes seconds to find that nothing has changed, so each build leaves a stamp that says so at once.
const { createHash } = require('node:crypto');
const {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} = require('node:fs');
const path = require('node:path');

const root = path.resolve(__dirname, '../..');
const stampOf = (name) => path.join(root, '.cache/built', `${name}.json`);

function filesIn(entry) {
  if (!existsSync(entry)) return [];
  if (!statSync(entry).isDirectory()) return [entry];
  return readdirSync(entry)
    .sort()
    .flatMap((child) => filesIn(path.join(entry, child)));
}

function fingerprintOf(inputs) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap((input) => filesIn(path.join(root, input)))) {
    hash.update(path.relative(root, file)).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/** A webpack plugin that records what a successful build read and wrote. `inputs` are files and folders. */
const stampPlugin = (name, inputs) => ({
  apply({ hooks, options }) {
    let fingerprint;
    hooks.compile.tap('Stamp', () => {
      rmSync(stampOf(name), { force: true });
      fingerprint = fingerprintOf(inputs);
    });
    hooks.done.tap('Stamp', (stats) => {
      if (stats.hasErrors()) return;
      // An asset's name may end in a query, which is no part of its file's.
      const outputs = Object.keys(stats.compilation.assets).map((asset) =>
        path.relative(root, path.join(options.output.path, asset.split('?')[0])),
      );
      mkdirSync(path.dirname(stampOf(name)), { recursive: true });
      writeFileSync(stampOf(name), JSON.stringify({ inputs, fingerprint, outputs }));
    });
  },
});

/** Whether a build's outputs are all there, and made from the inputs as they are now. */
function isFresh(name) {
  try {
    const { inputs, fingerprint, outputs } = JSON.parse(readFileSync(stampOf(name), 'utf8'));
    return (
      outputs.every((file) => existsSync(path.join(root, file))) && fingerprint === fingerprintOf(inputs)
    );
  } catch {
    return false;
  }
}

module.exports = { isFresh, root, stampPlugin };
