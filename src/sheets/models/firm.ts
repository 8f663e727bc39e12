import type { Day } from '../../engine/dates/day';
import type { Work } from '../../engine/work';
import { kmv } from '../../functions/firm/kmv';
import { fittedMerton, merton } from '../../functions/firm/merton';
import type { Spill } from '../builder/spill';
import { numberField, optionalField, plainColumn, sourced, termField } from './inputs';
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

export interface KmvInputs extends Pick<MertonInputs, 'maturity' | 'rate'> {
  /** Market values or share prices, with null for a gap. Without dates they run from the oldest. */
  readonly history: {
    readonly values: readonly (number | null)[];
    readonly dates?: readonly Day[];
    readonly sources?: readonly (string | undefined)[];
  };
  /** How many there are, if the values are share prices. */
  readonly shares?: number;
  /** Left out, the dates tell, or else the values are daily. */
  readonly periodsPerYear?: number;
  readonly shortDebt: number;
  readonly longDebt: number;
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
    maturity: termField('Maturity', inputs.maturity),
    rate: numberField('Interest rate', inputs.rate, 'rate'),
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

/** A firm's assets and distance to default from a history of its equity. */
export function* kmvModel(sheet: ModelSheet, inputs: KmvInputs): Work<{ firm: Spill<typeof kmv> }> {
  const { values, dates, sources } = inputs.history;
  const { history, shares, ...debt } = sheet.inputs({
    history: {
      title: 'Equity history',
      columns: [
        ...(dates ? [plainColumn('Date', dates, 'date')] : []),
        sourced(plainColumn('Equity', values, 'amount'), sources),
      ],
    },
    shares: optionalField('Shares', inputs.shares, 'count'),
    shortDebt: numberField('Short-term debt', inputs.shortDebt, 'amount'),
    longDebt: numberField('Long-term debt', inputs.longDebt, 'amount'),
    maturity: termField('Maturity', inputs.maturity),
    rate: numberField('Interest rate', inputs.rate, 'rate'),
  });
  const args = { equityValues: history, ...debt };
  const options = sheet.optionTable<typeof kmv>({
    method: 'mle',
    shares,
    periods: inputs.periodsPerYear,
    show: 'series',
  });
  const firm = yield* sheet.section('The firm', kmv, args, options.slice(0, options.rows - 1));
  const series = yield* sheet.section('Its history', kmv, args, options, 'number');
  sheet.headline('Default in a year', firm.field('Default probability'), 'probability');
  sheet.headline('Distance to default', firm.field('Distance to default'), 'number');
  sheet.plot({
    title: 'Assets and equity',
    across: dates ? 'Date' : 'Period',
    x: series.columnAt(0).body,
    xFormat: dates ? 'date' : 'count',
    format: 'amount',
    series: ['Assets', 'Equity'].map((label) => ({ label, y: series.headed(label) })),
  });
  return { firm };
}
