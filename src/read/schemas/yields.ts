// An issuer's yields beside default-free ones.
import { answersOf } from '../choices';
import { refusal } from '../context';
import type { Dialogue } from '../dialogue';
import { quoted } from '../grid';
import type { Schema } from '../readTable';
import { onQuotedRows } from '../table/besideTerms';
import { noticeGaps, requiredColumn, type FoundColumn } from '../table/findTable';
import { parseHeader, type Compounding, type Header } from '../table/header';
import { readPoints } from '../table/points';
import { TERMS, type TableSchema } from '../table/schema';
import { sourceOf, tableIn } from '../table/tableIn';
import { MARKET_CURVES } from '../table/vocabulary';
import { signedSpread, yieldRate } from '../values/decimals';

const DEFAULT_FREE =
  /\b(\w*free|riskless|rf|treas\w*|tsy|ust|gov\w*|bench\w*|swaps?|bunds?|gilts?|jgbs?|ois)\b/;
const RISKY = /\b(risky|corp\w*|issuer|company)\b/;

export const YIELD_COLUMNS: TableSchema<'terms' | 'risky' | 'riskFree'> = {
  columns: {
    terms: TERMS,
    riskFree: {
      label: 'Default-free yield',
      holds: 'figures',
      meanings: [
        ['Swap rate', ...MARKET_CURVES],
        ['Interest rate', 'Zero rate', 'Forward rate', 'Par yield'],
        ['Yield'],
      ],
      words: DEFAULT_FREE,
      unless: RISKY,
    },
    risky: {
      label: 'Risky yield',
      holds: 'figures',
      meanings: [['Yield', 'Par yield', 'Zero rate'], ['Interest rate']],
      words: RISKY,
      unless: DEFAULT_FREE,
    },
  },
  expected: 'Term, Default-free yield and Risky yield.',
};

export interface YieldBasis {
  readonly kind: 'zero' | 'par' | 'forward';
  /** For par yields, the coupons a year. */
  readonly compounding: Compounding;
}

type Row<Value> = Readonly<Record<'term' | 'riskFree' | 'risky', Value>>;

export interface Yields {
  /** In order of term, which is in years. */
  readonly yields: readonly Row<number>[];
  readonly bases: Readonly<Record<'riskFree' | 'risky', YieldBasis>>;
  readonly sources: readonly Row<string>[];
}

const BASES: Readonly<Record<string, YieldBasis>> = {
  'Zero rates, continuous': { kind: 'zero', compounding: 'continuous' },
  'Zero rates, annual': { kind: 'zero', compounding: 1 },
  'Zero rates, semiannual': { kind: 'zero', compounding: 2 },
  'Par yields, annual': { kind: 'par', compounding: 1 },
  'Par yields, semiannual': { kind: 'par', compounding: 2 },
};
const AS_HEADED = 'As the headers say';
const PERIODS: Readonly<Record<string, string>> = {
  1: 'annual',
  2: 'semiannual',
  4: 'quarterly',
  12: 'monthly',
  365: 'daily',
};

const basisText = ({ kind, compounding }: YieldBasis): string =>
  `${kind} ${kind === 'par' ? 'yields' : 'rates'} (${PERIODS[compounding] ?? compounding})`;

function kindOf({ words, mentions }: Header): YieldBasis['kind'] | undefined {
  if (mentions.includes('Zero rate') || words.includes('spot')) return 'zero';
  if (mentions.includes('Forward rate')) return 'forward';
  return words.includes('par') || mentions.includes('Par yield') ? 'par' : undefined;
}

/** What one header says holds for the other column too, unless that one's says otherwise. */
function basisOf(own: Header, other: Header): YieldBasis {
  const couldBePar = kindOf(other) === 'par' && typeof own.compounding !== 'string';
  const kind = kindOf(own) ?? (couldBePar ? 'par' : 'zero');
  const shared = kind === 'par' && typeof other.compounding !== 'number' ? undefined : other.compounding;
  const usual = kind === 'par' || kindOf(other) === 'par' ? 1 : 'continuous';
  return { kind, compounding: own.compounding ?? shared ?? usual };
}

/** A title such as "Par yields" speaks for columns that name no kind. */
function underTitle({ header }: FoundColumn, other: FoundColumn, notes: readonly string[]): Header {
  const kinds = new Set(notes.map((note) => kindOf(parseHeader(note))).filter(Boolean));
  const isPar = kinds.size === 1 && kinds.has('par') && !kindOf(header) && !kindOf(other.header);
  return isPar && typeof header.compounding !== 'string'
    ? { ...header, mentions: [...header.mentions, 'Par yield'] }
    : header;
}

function settleBases(riskFree: Header, risky: Header, dialogue: Dialogue): Yields['bases'] {
  const isHeaded = [riskFree, risky].some((header) => kindOf(header) ?? header.compounding);
  const values = [...(isHeaded ? [AS_HEADED] : []), ...Object.keys(BASES)];
  const answers = answersOf(values);
  const question = {
    key: 'kind',
    label: 'The yields are',
    text: 'What kind of yields are they?',
    answers,
  } as const;
  const chosen: YieldBasis | undefined = BASES[dialogue.ask(question, values[0])];
  if (chosen && isHeaded) dialogue.notice('The headers give a kind of yield, but your choice is used.');
  if (chosen) return { riskFree: chosen, risky: chosen };
  const bases = { riskFree: basisOf(riskFree, risky), risky: basisOf(risky, riskFree) };
  const [first, second] = [basisText(bases.riskFree), basisText(bases.risky)];
  dialogue.understand(
    first === second
      ? `Both are read as ${first}.`
      : `The default-free yields are read as ${first}, and the risky as ${second}.`,
  );
  return bases;
}

const isSpread = ({ header }: FoundColumn): boolean => header.meaning === 'Spread';

export const YIELDS: Schema<Yields> = {
  *read(source, dialogue) {
    const table = yield* tableIn(YIELD_COLUMNS, source, 'yields', dialogue);
    const [riskFree, risky] = [requiredColumn(table, 'riskFree'), requiredColumn(table, 'risky')];
    const column = requiredColumn(table, 'terms');
    const terms = { ...column, context: { ...column.context, takesTradeDate: false } };
    if (isSpread(riskFree) && isSpread(risky))
      throw refusal(terms.context, 'A spread is not a yield. Give a column of yields beside it.');
    if (kindOf(risky.header) === 'forward')
      throw refusal(
        terms.context,
        `${quoted(risky.header.text)} holds forward rates. Give zero or par yields.`,
      );
    // A spread is never found as a yield. Chosen for one, it is the gap to the other.
    const typeOf = (list: FoundColumn): typeof yieldRate => (isSpread(list) ? signedSpread : yieldRate);
    const points = readPoints(terms, [
      [onQuotedRows(riskFree, risky), typeOf(riskFree)],
      [risky, typeOf(risky)],
    ]);
    noticeGaps(terms, risky);
    if (isSpread(risky)) dialogue.understand('The risky yield is the default-free one plus the spread.');
    if (isSpread(riskFree)) dialogue.understand('The default-free yield is the risky one less the spread.');
    const tidy = (value: number): number => Number(value.toFixed(14));
    return {
      yields: points.map(({ time, values: [low, high] }) => ({
        term: time,
        riskFree: isSpread(riskFree) ? tidy(high - low) : low,
        risky: isSpread(risky) ? tidy(low + high) : high,
      })),
      bases: settleBases(
        underTitle(riskFree, risky, table.notes),
        underTitle(risky, riskFree, table.notes),
        dialogue,
      ),
      sources: points.map(({ index }) => ({
        term: sourceOf(terms, index),
        riskFree: sourceOf(riskFree, index),
        risky: sourceOf(risky, index),
      })),
    };
  },
};
