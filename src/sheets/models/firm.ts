import type { Day } from '../../engine/dates/day';
import type { Work } from '../../engine/work';
import { kmv } from '../../functions/firm/kmv';
import { datedKmv, type EARLY_RULES } from '../../functions/firm/kmvDated';
import { fittedMerton, merton } from '../../functions/firm/merton';
import type { BalanceSheet } from '../../read/schemas/balanceSheets';
import type { Range } from '../builder/range';
import type { Spill } from '../builder/spill';
import { numberFormat } from '../builder/style';
import {
  numberField,
  optionalField,
  plainColumn,
  sourced,
  sourcedColumns,
  termField,
  type InputField,
  type InputTable,
} from './inputs';
import type { Details } from './model';
import type { ModelSheet } from './modelSheet';

export interface MertonInputs {
  /** At market value. */
  readonly equity: number;
  readonly equityVolatility: number;
  /** At face value. */
  readonly debt: number;
  /** In years. */
  readonly maturity: number;
  /** Continuously compounded. */
  readonly rate: number;
}

export interface HistoryInputs extends Pick<MertonInputs, 'maturity' | 'rate'> {
  /** Market values or share prices, with null for a gap. Without dates they run from the oldest. */
  readonly history: {
    readonly values: readonly (number | null)[];
    readonly dates?: readonly Day[];
    readonly sources?: readonly (string | undefined)[];
  };
  /** What 1 stands for in every amount, where the history's header says so. */
  readonly multiple?: number;
  /** How many there are, if the values are share prices. */
  readonly shares?: number;
  /** Left out, the dates tell, or else the values are daily. */
  readonly periodsPerYear?: number;
}

export interface KmvInputs extends HistoryInputs {
  readonly shortDebt: number;
  readonly longDebt: number;
}

export interface DatedKmvInputs extends HistoryInputs {
  /** In the unit of the equity. */
  readonly debts: readonly BalanceSheet[];
  /** The days from a balance sheet's date until it applies. */
  readonly lag: number;
  readonly early?: (typeof EARLY_RULES)[number];
}

const TERMS = [0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 7, 10];

/** A firm's assets from its equity today, and the spreads of its debt. */
export function* mertonModel(
  sheet: ModelSheet,
  inputs: MertonInputs,
): Work<Details & { firm: Spill<typeof fittedMerton> }> {
  const given = sheet.inputs({
    equity: numberField('Equity', inputs.equity, 'amount'),
    equityVolatility: numberField('Equity volatility', inputs.equityVolatility, 'rate'),
    debt: numberField('Debt (face value)', inputs.debt, 'amount'),
    ...callInputs(inputs),
  });
  const firm = yield* sheet.section('The firm', fittedMerton, given);
  sheet.headline('Default probability', firm.field('Default probability'), 'probability');
  sheet.headline('Distance to default', firm.field('Distance to default'), 'number');

  function* details(): Work<void> {
    const { cases, result } = yield* sheet.sweep(
      'If the same debt fell due at other terms',
      [{ header: 'Term', format: 'years', values: TERMS }],
      merton,
      (terms) => ({
        assets: firm.field('Assets'),
        debt: given.debt,
        maturity: terms.body,
        volatility: firm.field('Asset volatility'),
        rate: given.rate,
      }),
    );
    sheet.plot({
      title: 'Credit spread',
      across: 'Term in years',
      x: cases.body,
      format: 'spread',
      series: [{ label: 'Spread', y: result.field('Spread') }],
    });
  }
  return { firm, details };
}

const historyInput = ({ values, dates, sources }: HistoryInputs['history']): InputTable => ({
  title: 'Equity history',
  columns: [
    ...(dates ? [plainColumn('Date', dates, 'date')] : []),
    sourced(plainColumn('Equity', values, 'amount'), sources),
  ],
});

function noteUnit(sheet: ModelSheet, { multiple = 1 }: HistoryInputs): void {
  if (multiple > 1)
    sheet.note(`Amounts are in units of ${multiple.toLocaleString('en-US')}, as the equity was given.`);
}

const callInputs = ({
  maturity,
  rate,
}: Pick<MertonInputs, 'maturity' | 'rate'>): Record<'maturity' | 'rate', InputField> => ({
  maturity: termField('Maturity', maturity),
  rate: numberField('Interest rate', rate, 'rate'),
});

type KmvCells = { readonly firm: Spill<typeof kmv> };

/** `lines` are the columns of `series` to chart. */
function presentKmv(
  sheet: ModelSheet,
  firm: Spill<typeof kmv>,
  series: Spill<typeof kmv>,
  title: string,
  lines: string[],
): KmvCells {
  sheet.headline('Default in a year', firm.field('Default probability'), 'probability');
  sheet.headline('Distance to default', firm.field('Distance to default'), 'number');
  const [[across]] = sheet.valuesOf(series.cell(0));
  sheet.restyle(series.headed('Equity'), { format: numberFormat('amount') });
  if (across === 'Period') sheet.restyle(series.headed(across), { format: numberFormat('count') });
  sheet.plot({
    title,
    across: String(across),
    x: series.columnAt(0).body,
    xFormat: across === 'Date' ? 'date' : 'count',
    format: 'amount',
    series: lines.map((label) => ({ label, y: series.headed(label) })),
  });
  return { firm };
}

/** An option table without its last row, which asks for the series. */
const forRecord = (options: Range): Range => options.slice(0, options.rows - 1);

/** A firm's assets and distance to default from a history of its equity. */
export function* kmvModel(sheet: ModelSheet, inputs: KmvInputs): Work<KmvCells> {
  noteUnit(sheet, inputs);
  const { history, shares, ...debt } = sheet.inputs({
    history: historyInput(inputs.history),
    shares: optionalField('Shares', inputs.shares, 'amount'),
    shortDebt: numberField('Short-term debt', inputs.shortDebt, 'amount'),
    longDebt: numberField('Long-term debt', inputs.longDebt, 'amount'),
    ...callInputs(inputs),
  });
  const args = { equityValues: history, ...debt };
  const options = sheet.optionTable<typeof kmv>({
    method: 'mle',
    shares,
    periods: inputs.periodsPerYear,
    show: 'series',
  });
  const firm = yield* sheet.section('The firm', kmv, args, forRecord(options));
  const series = yield* sheet.section('Its history', kmv, args, options, 'number');
  return presentKmv(sheet, firm, series, 'Assets and equity', ['Assets', 'Equity']);
}

function debtsInput(debts: DatedKmvInputs['debts']): InputTable {
  const sources = debts.flatMap((each) => each.sources ?? []);
  const columns = [
    plainColumn(
      'Date',
      debts.map(({ date }) => date),
      'date',
    ),
    plainColumn(
      'Short-term debt',
      debts.map(({ shortDebt }) => shortDebt),
      'amount',
    ),
    plainColumn(
      'Long-term debt',
      debts.map(({ longDebt }) => longDebt),
      'amount',
    ),
  ];
  const keys = ['date', 'shortDebt', 'longDebt'] as const;
  return {
    title: 'Balance sheets',
    columns: sourcedColumns(sources.length > 0 ? sources : undefined, keys, columns),
  };
}

/** The same, with the debt of each date. */
export function* datedKmvModel(sheet: ModelSheet, inputs: DatedKmvInputs): Work<KmvCells> {
  noteUnit(sheet, inputs);
  const { history, shares, lag, ...debt } = sheet.inputs({
    debts: debtsInput(inputs.debts),
    history: historyInput(inputs.history),
    shares: optionalField('Shares', inputs.shares, 'amount'),
    lag: numberField('Days until published', inputs.lag, 'count'),
    ...callInputs(inputs),
  });
  const args = { equityValues: history, ...debt };
  const options = sheet.optionTable<typeof datedKmv>({
    method: 'mle',
    shares,
    periods: inputs.periodsPerYear,
    lag,
    between: 'hold',
    early: inputs.early,
    debt_change: 'financing',
    show: 'series',
  });
  const firm = yield* sheet.section('The firm', datedKmv, args, forRecord(options));
  const series = yield* sheet.section('Its history', datedKmv, args, options, 'number');
  return presentKmv(sheet, firm, series, 'Assets, equity and default point', [
    'Assets',
    'Equity',
    'Default point',
  ]);
}
