// A bundle must carry the licences of the libraries in it, which the minimizer strips with the comments.
const { readdirSync, readFileSync } = require('node:fs');
const path = require('node:path');
const { sources, Compilation } = require('webpack');

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function noticeOf(folder) {
  const read = (name) => readFileSync(path.join(folder, name), 'utf8').trim();
  const { name, version, license = 'see below' } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name))
    .map((entry) => read(entry.name));
  return { title: `${name} ${version} (${license})`, text: texts.join('\n\n') };
}

/** Packages with the same text, such as those of one project, share one copy of it. */
function noticesOf(folders) {
  const titlesByText = new Map();
  for (const { title, text } of folders.map(noticeOf))
    titlesByText.set(text, [...(titlesByText.get(text) ?? []), title]);
  const rule = '='.repeat(80);
  return [...titlesByText]
    .map(([text, titles]) =>
      [rule, ...titles, rule, text || 'Published without a licence file.', ''].join('\n'),
    )
    .join('\n');
}

/** Writes dist/licenses/NAME.txt for the build named NAME. */
function licensesPlugin(compiler) {
  compiler.hooks.thisCompilation.tap('licenses', (compilation) => {
    const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
    compilation.hooks.processAssets.tap({ name: 'licenses', stage }, () => {
      const folders = [...compilation.modules].map(
        ({ resource }) => PACKAGE_FOLDER.exec(resource ?? '')?.[0],
      );
      const notices = noticesOf([...new Set(folders)].filter(Boolean).sort());
      compilation.emitAsset(`licenses/${compiler.name}.txt`, new sources.RawSource(notices));
    });
  });
}

module.exports = { licensesPlugin };
