// Separate builds into dist/, so that a change to the add-in does not wait for the spreadsheet's bundle.
// `npx webpack --config-name NAME` runs one of them.
module.exports = [
  ...require('./scripts/webpack/addin'),
  ...require('./scripts/webpack/playground'),
  ...require('./scripts/webpack/package'),
];
