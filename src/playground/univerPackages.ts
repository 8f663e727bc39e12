// The entry of dist/univer.js. The page's own bundle finds Univer's packages here, by name, so that a change to
// our code does not rebuild megabytes of theirs.
import * as core from '@univerjs/core';
import * as engineFormula from '@univerjs/engine-formula';
import * as preset from '@univerjs/preset-sheets-core';
import '@univerjs/preset-sheets-core/lib/index.css';
import english from '@univerjs/preset-sheets-core/locales/en-US';
import * as presets from '@univerjs/presets';
import * as sheets from '@univerjs/sheets';

export default {
  '@univerjs/core': core,
  '@univerjs/engine-formula': engineFormula,
  '@univerjs/preset-sheets-core': preset,
  '@univerjs/preset-sheets-core/locales/en-US': english,
  '@univerjs/presets': presets,
  '@univerjs/sheets': sheets,
};
