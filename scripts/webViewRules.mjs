// Excel for Mac runs the add-in in the system's Safari, which an older Mac cannot update. These ESLint rules hold
// the add-in's sources, and its bundles with their libraries, to Safari 15.4. Chromium and Firefox had all of that first.

const LACKS = 'Safari 15.4, which Excel uses on an older Mac, lacks';

const LOOKBEHIND = String.raw`/\(\?<[=!]/`;

const METHODS = [
  ...['toReversed', 'toSorted', 'toSpliced', 'with', 'isWellFormed', 'toWellFormed', 'transferToFixedLength'],
  ...['isSubsetOf', 'isSupersetOf', 'isDisjointFrom', 'symmetricDifference', 'toBase64', 'toHex'],
  ...['checkVisibility', 'requestSubmit', 'showPicker', 'showPopover', 'startViewTransition', 'roundRect'],
];

const STATICS = {
  AbortSignal: ['any', 'timeout'],
  Array: ['fromAsync'],
  Intl: ['DurationFormat'],
  Map: ['groupBy'],
  Math: ['f16round', 'sumPrecise'],
  Object: ['groupBy'],
  Promise: ['try', 'withResolvers'],
  RegExp: ['escape'],
  Uint8Array: ['fromBase64', 'fromHex'],
  URL: ['canParse', 'parse'],
};

const GLOBALS = [
  ...['CompressionStream', 'DecompressionStream', 'Float16Array', 'Iterator', 'OffscreenCanvas', 'Temporal'],
  ...['requestIdleCallback', 'scheduler', 'showOpenFilePicker', 'showSaveFilePicker'],
];

// The first three are syntax errors there, and so stop a whole script from loading.
const SYNTAX = {
  [`Literal[regex.pattern=${LOOKBEHIND}]`]: 'lookbehind',
  'Literal[regex.flags=/v/]': 'the flag v',
  StaticBlock: 'static blocks',
  [`Literal[value=type(string)][value=${LOOKBEHIND}]`]: 'lookbehind',
  [`TemplateElement[value.raw=${LOOKBEHIND}]`]: 'lookbehind',
  [`CallExpression > MemberExpression.callee[property.name=/^(${METHODS.join('|')})$/]`]: 'this method',
};

export const WEB_VIEW_RULES = {
  'no-restricted-syntax': [
    'error',
    ...Object.entries(SYNTAX).map(([selector, what]) => ({ selector, message: `${LACKS} ${what}.` })),
  ],
  'no-restricted-globals': ['error', ...GLOBALS.map((name) => ({ name, message: `${LACKS} it.` }))],
  'no-restricted-properties': [
    'error',
    ...Object.entries({ ...STATICS, window: GLOBALS, globalThis: GLOBALS }).flatMap(([object, properties]) =>
      properties.map((property) => ({ object, property, message: `${LACKS} it.` })),
    ),
  ],
};
