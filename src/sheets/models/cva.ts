import type { NegativeRule } from '../../engine/cds/bootstrap';
import type { Day } from '../../engine/dates/day';
import { LIMITS } from '../../engine/limits';
import type { RateModel, Swap } from '../../engine/losses/swapExposure';
import type { Work } from '../../engine/work';
import { bootstrap } from '../../functions/curves/bootstrap';
import { cva } from '../../functions/losses/cva';
import { LEAST_LOGNORMAL_VOLATILITY, swapExposure } from '../../functions/losses/swapExposure';
import type { ExposureProfile } from '../../read/schemas/losses/exposureProfile';
import type { Arguments } from '../builder/arguments';
import type { Range } from '../builder/range';
import type { Spill } from '../builder/spill';
import { defaultWithin } from './headlineFormulas';
import type { InputBlocks } from './inputArea';
import { amountEntry, numberField, optionalField, recoveryField, termColumn, termField } from './inputs';
import type { InputColumn, InputTable } from './inputs';
import type { ModelSheet } from './modelSheet';
import { quotesInput, type ParSpreads } from './parSpreads';
import { ratesInput, type Rates } from './rates';

export interface SwapInputs extends Pick<Swap, 'notional' | 'maturity' | 'fixedRate' | 'side'> {
  readonly frequency: 1 | 2 | 4 | 12;
  readonly model: RateModel;
  readonly volatility: number;
}

export interface CvaInputs {
  readonly exposure: SwapInputs | ExposureProfile;
  /** The counterparty's par spreads, or its five-year one alone. */
  readonly credit: number | ParSpreads;
  readonly recovery: number;
  /** For DVA, which needs negative exposures. The spread is for five years. */
  readonly own?: { readonly spread: number; readonly recovery: number };
  readonly discount: Rates;
  readonly tradeDate?: Day;
  readonly negative?: NegativeRule;
}

export const EXAMPLE_CVA = {
  exposure: {
    side: 'pay',
    notional: 10_000_000,
    maturity: 10,
    fixedRate: 'par',
    frequency: 4,
    model: 'normal',
    volatility: 0.009,
  },
  credit: 0.015,
  recovery: 0.4,
  discount: 0.04,
} as const satisfies CvaInputs;

const SPREAD_TENOR = '5Y';
/** The four results, under their heading and an empty row. */
const RESULT_ROWS = 6;

const swapFields = ({ notional, maturity, fixedRate, volatility }: SwapInputs): InputBlocks => ({
  notional: numberField('Notional', notional, 'amount'),
  maturity: termField('Maturity', maturity),
  fixedRate:
    fixedRate === 'par'
      ? { label: 'Fixed rate', value: fixedRate, format: 'rate' }
      : numberField('Fixed rate', fixedRate, 'rate'),
  volatility: numberField('Volatility', volatility, 'rate'),
});

function profileTable({ points }: ExposureProfile): InputTable {
  const amounts = (header: string, key: 'exposure' | 'negative', place: number): InputColumn => ({
    header,
    entries: points.map((point) => ({ ...amountEntry(point[key] ?? 0), source: point.sources?.[place] })),
  });
  return {
    title: 'Exposure profile',
    columns: [
      termColumn(
        'Term',
        points.map(({ term }) => term),
      ),
      amounts('Positive exposure', 'exposure', 0),
      ...(points[0].negative === undefined ? [] : [amounts('Negative exposure', 'negative', 1)]),
    ],
  };
}

/** Columns with their headers. */
type ExposureCells = Record<'terms' | 'exposures', Range> & { readonly negatives?: Range };

/** The columns reach as far down as any maturity that may be typed would fill them. */
function* writeSwap(
  sheet: ModelSheet,
  { side, frequency, model, volatility }: SwapInputs,
  args: Arguments<typeof swapExposure>,
): Work<ExposureCells & { readonly table: Range }> {
  // Left unsaid, the normal model goes on refusing a lognormal volatility that is typed in.
  const isUsual = model === 'normal' && volatility < LEAST_LOGNORMAL_VOLATILITY;
  const options = { side, frequency, model: isUsual ? undefined : model };
  const table = yield* sheet.section('Exposure profile', swapExposure, args, options);
  const rows = (LIMITS.years + 1) * frequency + 3;
  sheet.leaveRoom(table, rows - 1);
  const whole = (header: string): Range => table.headed(header).cell(-1).slice(0, rows);
  return {
    table,
    terms: whole(args.tradeDate ? 'Date' : 'Term'),
    exposures: whole('Positive exposure'),
    negatives: whole('Negative exposure'),
  };
}

/** The credit valuation adjustment of a swap or an exposure profile, on the counterparty's CDS spreads. */
export function* cvaModel(sheet: ModelSheet, inputs: CvaInputs): Work<{ result: Spill<typeof cva> }> {
  const { exposure, credit, own, negative } = inputs;
  const isSwap = 'notional' in exposure;
  const cells: Record<string, Range | undefined> = sheet.inputs(
    {
      ...(isSwap ? swapFields(exposure) : { exposures: profileTable(exposure) }),
      tradeDate: optionalField('Trade date', inputs.tradeDate, 'date'),
      quotes:
        typeof credit === 'number' ? numberField('Their spread', credit, 'spread') : quotesInput(credit),
      recovery: { ...recoveryField(inputs.recovery), label: 'Their recovery' },
      ownSpread: optionalField('Your spread', own?.spread, 'spread'),
      ownRecovery: optionalField('Your recovery', own?.recovery, 'probability'),
      discount: ratesInput(inputs.discount),
    },
    own ? 4 : 2,
  );
  const { discount, tradeDate, recovery, ownRecovery } = cells;
  const resultPlace = sheet.reserve(RESULT_ROWS, 2);

  function curveOf(title: string, quotes: Range, itsRecovery?: Range): Work<Range> {
    const given =
      quotes.rows === 1
        ? { terms: SPREAD_TENOR, quotes }
        : { terms: quotes.columnAt(0), quotes: quotes.columnAt(1) };
    return sheet.section(
      title,
      bootstrap,
      { ...given, discount, recovery: itsRecovery, tradeDate },
      { negative },
    );
  }
  const hazard = yield* curveOf('Their credit curve', cells.quotes as Range, recovery);
  const ownHazard = cells.ownSpread && (yield* curveOf('Your credit curve', cells.ownSpread, ownRecovery));

  let profile: ExposureCells;
  if (isSwap) {
    const { row } = sheet.cursor;
    const { table, ...columns } = yield* writeSwap(sheet, exposure, cells);
    sheet.moveTo({ row, column: table.column + table.columns + 1 });
    profile = columns;
  } else {
    const table = cells.exposures as Range;
    const negatives = table.columns > 2 ? table.columnAt(2) : undefined;
    profile = { terms: table.columnAt(0), exposures: table.columnAt(1), negatives };
  }
  const { terms, exposures, negatives } = profile;
  const negativeExposures = ownHazard && negatives;
  const args = {
    terms,
    exposures,
    hazard,
    discount,
    recovery,
    negativeExposures,
    ownHazard,
    ownRecovery,
    tradeDate,
  };
  const options = { negative, discounted: !isSwap && exposure.isDiscounted ? 'yes' : undefined } as const;
  // The periods are in time order, which the rows of a profile need not stay in.
  const negativesInOrder = isSwap
    ? negatives?.slice(1)
    : negativeExposures &&
      (yield* sheet.working('For the chart: the profile in time order', cva, args, {
        ...options,
        show: 'profile',
      })).headed('Negative exposure');
  const periods = yield* sheet.section('CVA by period', cva, args, { ...options, show: 'table' });
  sheet.leaveRoom(periods, terms.rows - 1);
  const result = yield* sheet.moveTo(resultPlace).section('Valuation adjustments', cva, args, options);
  sheet.preview.tables.reverse();

  for (const label of own ? (['CVA', 'DVA', 'Net adjustment'] as const) : (['CVA'] as const))
    sheet.headline(label, result.field(label), 'amount');
  const longest = `MAX(${periods.headed('Term').slice(0, terms.rows - 1)})`;
  sheet.headline(defaultWithin(longest), result.field('Default probability'), 'probability');
  sheet.plot({
    title: 'Expected exposure',
    across: 'Term in years',
    x: periods.headed('Term'),
    room: isSwap ? terms.rows - 1 : undefined,
    format: 'amount',
    series: [
      { label: 'Positive exposure', y: periods.headed('Exposure') },
      ...(negativesInOrder ? [{ label: 'Negative exposure', y: negativesInOrder }] : []),
    ],
  });
  return { result };
}
