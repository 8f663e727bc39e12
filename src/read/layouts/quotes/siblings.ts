// What a column turns out to be, given the others beside it.
import { isTenor } from '../../sheet';
import { keyOf, nameKey } from '../../grid';
import { parseHeader } from '../../table/header';
import type { Column } from './columns';
import { isMeantAsFigure, type Frame } from './frames';
import { splitAtTenor, type Heading } from './heading';

type Rule = (columns: readonly Column[], frame: Frame) => readonly Column[];

const figuresOf = (columns: readonly Column[]): Column[] =>
  columns.filter(({ role, heading }) => role === 'figures' && !heading.isOther && heading.text !== '');

const reheaded = (column: Column, changes: Partial<Heading>): Column => ({
  ...column,
  heading: { ...column.heading, ...changes },
});

const setAside = (columns: readonly Column[], others: readonly Column[]): Column[] =>
  columns.map((column) => (others.includes(column) ? reheaded(column, { isOther: true }) : column));

/** A day's open, high and low, as the quote sites head them in their several languages. */
const INTRADAY = [
  /(^| )(open|abertura|apertura|eröffn\w*|ouv\w*|açılış)$/,
  /(^| )(high|m[áa]xim[ao]|massimo|hoch|haut|yüksek)$/,
  /(^| )(low|m[íi]nim[ao]|tief|bas|düşük)$/,
];

const intradayOf = ({ heading }: Column): number =>
  INTRADAY.findIndex((words) => words.test(parseHeader(heading.name).words.join(' ')));

/** Beside Open, High and Low, a Price is the spread at the close. One of those words alone may be a ticker. */
const vendorHistory: Rule = (columns) => {
  const figures = figuresOf(columns);
  const intraday = figures.filter((column) => intradayOf(column) >= 0);
  const closes = figures.filter((column) => !intraday.includes(column));
  const isOpenAndClose =
    intraday.length > 0 && closes.some(({ heading }) => heading.name === '' && /close/.test(heading.series));
  if (new Set(intraday.map(intradayOf)).size < 2 && !isOpenAndClose) {
    const areOpens = closes.length === 0 && intraday.every(({ heading }) => heading.name === 'Open');
    return columns.map((column) =>
      areOpens && intraday.includes(column) ? reheaded(column, { name: '' }) : column,
    );
  }
  const changes = closes.filter(
    ({ sample }, i) =>
      i > 0 && sample.some((cell) => /%$/.test(String(cell))) && !/%$/.test(String(closes[0].sample[0])),
  );
  const isLone = closes.length - changes.length === 1;
  return setAside(columns, [...intraday, ...changes]).map((column) =>
    closes.includes(column)
      ? reheaded(column, {
          isPrice: false,
          saysQuote: true,
          ...(isLone && !column.heading.saysQuote && { name: '' }),
        })
      : column,
  );
};

/** In "5Y CDS, 1D, 1W, 1M" the short tenors are the periods over which the quote has changed. */
export function changesAmong(columns: readonly Column[]): Column[] {
  const tenors = columns.filter(({ role, heading }) => role === 'figures' && heading.years !== undefined);
  const yearsOf = ({ heading }: Column): number => heading.years ?? 0;
  const start = tenors.map((column) => yearsOf(column) > 1).lastIndexOf(true) + 1;
  const [quotes, short] = [tenors.slice(0, start), tenors.slice(start)];
  const saysSpread = ({ heading }: Column): boolean => /cds|spr|prem|last/.test(heading.series);
  const bare = tenors.filter((column) => column.heading.name === '' && !saysSpread(column));
  if (bare.length < tenors.length && bare.some((column) => yearsOf(column) < 1 / 13))
    return bare.filter((column) => yearsOf(column) <= 1);
  if (start === 0 || quotes.some((column) => yearsOf(column) < 0.25)) return [];
  if (short.some((column) => column.heading.name !== '' || saysSpread(column))) return [];
  const isAscending = short.every((column, i) => i === 0 || yearsOf(column) > yearsOf(short[i - 1]));
  const shortest = Math.min(...short.map(yearsOf));
  const areChanges =
    shortest < 1 / 13 ||
    (isAscending && quotes.length === 1 && (shortest < 0.25 || (shortest < 1 && saysSpread(quotes[0]))));
  return areChanges ? short : [];
}

const changes: Rule = (columns) => setAside(columns, changesAmong(columns));

const BENCHMARK =
  /^(us|ust|usgg|dgs|gt|de|gb|uk|jp|eu)$|(treasury|tnote|tbill|bund|gilt|jgb|btp|govt|bond|swap|ibor|sofr|yield)s?(rate)?$/;

/** US10Y or "Bund 10Y": beside a CDS, an interest rate. */
function isBenchmark({ heading }: Column): boolean {
  const { before, after, years } = splitAtTenor(heading.text);
  return (
    years !== undefined &&
    !heading.saysQuote &&
    (BENCHMARK.test(keyOf(before + after)) || (/^[A-Z]{2}$/.test(before) && after === ''))
  );
}

const benchmarks: Rule = (columns, { shape, isTenorless }) => {
  const figures = figuresOf(columns);
  const isBeside =
    isTenorless ?? figures.some(({ heading }) => heading.saysQuote && heading.years !== undefined);
  return shape === 'across' && isBeside ? setAside(columns, figures.filter(isBenchmark)) : columns;
};

/** Whether the only tenors in a header belong to names, as in 3M HOLDINGS, or to rates beside the quotes. */
export function areTenorsIncidental(columns: readonly Column[]): boolean {
  const figures = figuresOf(columns).filter(({ sample }) => sample.length > 0);
  const siblings = figures.filter(({ heading }) => heading.years === undefined && !heading.isPrice);
  const tenors = figures.filter(({ heading }) => heading.years !== undefined);
  function isIncidental(column: Column): boolean {
    const { text, name, series, saysQuote, years } = column.heading;
    const isLeading = splitAtTenor(text).before === '' && years !== 5;
    const isAlike = siblings.some(({ heading }) => heading.name !== '' && heading.series === series);
    if (isBenchmark(column))
      return tenors.length === 1 || siblings.some(({ heading }) => heading.saysQuote) || years !== 5;
    if (tenors.length > 1) return false;
    if (isLeading && isAlike && (name !== '' || years === 0.25)) return true;
    return name !== '' && !saysQuote && siblings.some(({ heading }) => /cds|spr/.test(heading.series));
  }
  return siblings.length > 0 && tenors.every(isIncidental);
}

/** A column of quotes is one still when none of its cells can be read, so that its name fails. */
const unreadableQuotes: Rule = (columns, { shape, isTenorless }) => {
  const names = new Set(
    figuresOf(columns)
      .filter(({ sample }) => sample.length > 0)
      .map(({ heading }) => nameKey(heading.name)),
  );
  return columns.map((column) => {
    const { role, heading, sample } = column;
    if (role !== 'text' || heading.text === '' || heading.isOther || sample.some(isTenor)) return column;
    const isMistyped =
      sample.every(isMeantAsFigure) && !sample.some((cell) => /^\d+\p{L}{2}|^=/u.test(String(cell)));
    const isQuotes =
      heading.years !== undefined
        ? sample.some(isMeantAsFigure) || (heading.suffix === '' && names.has(nameKey(heading.name)))
        : (shape === 'down' || isTenorless) &&
          column.index > 0 &&
          names.size > 0 &&
          isMistyped &&
          !parseHeader(heading.text).meaning;
    return isQuotes ? { ...column, role: 'figures' } : column;
  });
};

/** Of several columns of dates, one that the contracts start or settle on is not the day of the quotes. */
const contractDates: Rule = (columns) => {
  const isOfContract = ({ heading }: Column): boolean => /start|effective|settle/i.test(heading.text);
  const hasOwn = columns.some((column) => column.role === 'date' && !isOfContract(column));
  return columns.map((column) =>
    hasOwn && column.role === 'date' && isOfContract(column) ? { ...column, role: 'aside' } : column,
  );
};

/** A Recovery makes an LGD needless. And among names that head columns, RR is one more unless it is constant. */
const recoveries: Rule = (columns, { shape, isTenorless }) => {
  const isLoss = ({ heading }: Column): boolean => parseHeader(heading.text).meaning === 'LGD';
  const hasRecovery = columns.some((column) => column.role === 'recovery' && !isLoss(column));
  const areNamesAcross =
    (shape === 'down' || isTenorless) &&
    !columns.some(({ role }) => role === 'name' || role === 'text') &&
    figuresOf(columns).every(({ heading }) => heading.name !== '');
  return columns.map((column) => {
    if (column.role !== 'recovery') return column;
    if (hasRecovery && isLoss(column)) return { ...reheaded(column, { isOther: true }), role: 'figures' };
    const isTicker =
      areNamesAcross && /^(RR|REC)$/.test(column.heading.text) && new Set(column.sample).size > 1;
    return isTicker ? { ...column, role: 'figures' } : column;
  });
};

const RULES = [contractDates, recoveries, unreadableQuotes, vendorHistory, changes, benchmarks];

export const amongSiblings: Rule = (columns, frame) =>
  RULES.reduce((read, rule) => rule(read, frame), columns);
