import { isBlank, type Cell } from '../grid';

const MARKER = /^\s*(#.*|n\.?\/?a\.?|nan|null|none|nd|-+|—|–|\?+|\.+)\s*$/i;

/** Text that data vendors and spreadsheets put where a value is missing, such as "#N/A N/A". */
export const isMissingMarker = (cell: Cell): boolean => typeof cell === 'string' && MARKER.test(cell);

const GAP_WORDS = new RegExp(
  `^\\W*(${[
    't\\.?b\\.?[dca]|to (be \\w+|come|follow|do)|todo|pending|await\\w*( \\w+)?|later|check|see (note|below|above)\\w*( \\d+)?',
    'n[./ ]?[rqmd]|wr|withdrawn|unrated|unquoted|unknown|unavailable|undefined|missing|blank|empty|nil|void',
    'no[t ] ?(data|quotes?|price|bid|value|market|rated|quoted|available|applicable|traded|known|found|yet)',
    'err(or)?|invalid|stale|suspended|halted|holiday|closed|illiquid|x{2,}',
  ].join('|')})\\W*$`,
  'i',
);

/** A marker, or what people type for a figure that they lack. Among ratings, NR is a state instead. */
export const isGapText = (cell: Cell): boolean =>
  typeof cell === 'string' && cell.length < 40 && (MARKER.test(cell) || GAP_WORDS.test(cell));

export const isGap = (cell: Cell): boolean => isBlank(cell) || isGapText(cell);
