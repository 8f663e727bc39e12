import type { Basis } from '../../engine/bonds/couponDates';
import type { ExCalendar } from '../../engine/bonds/couponShares';
import type { NegativeRule } from '../../engine/cds/bootstrap';
import type { Day } from '../../engine/dates/day';
import type { Work } from '../../engine/work';
import { fromBonds } from '../../functions/defaults/fromBonds';
import { fromYields } from '../../functions/defaults/fromYields';
import {
  CONVENTION_COLUMNS,
  CONVENTION_KEYS,
  holdsDates,
  type ConventionKey,
} from '../../read/schemas/bondConventions';
import type { Bonds } from '../../read/schemas/bonds';
import type { YieldBasis, Yields } from '../../read/schemas/yields';
import type { LabelledRange, Range } from '../builder/range';
import type { Spill } from '../builder/spill';
import { STYLES } from '../builder/style';
import { defaultWithin, ifAnyIn, lastIn } from './headlineFormulas';
import {
  decimalColumn,
  optionalField,
  plainColumn,
  recoveryField,
  sourced,
  sourcedColumns,
  termColumn,
  type InputColumn,
} from './inputs';
import type { ModelSheet } from './modelSheet';
import { resultTable, steppedChart } from './preview';
import { compounded, ratesInput, type Rates } from './rates';

export interface BondPriceInputs {
  /** Of one issuer. Prices are per 100, and a dated maturity needs the `tradeDate`. */
  readonly bonds: Bonds['bonds'];
  readonly sources?: Bonds['sources'];
  readonly hasCouponPeriods?: boolean;
  readonly prices: 'clean' | 'dirty';
  /** Coupons a year. */
  readonly frequency: 1 | 2 | 4 | 12;
  /** The settlement date. */
  readonly tradeDate?: Day;
  /** With a `tradeDate`, for bonds that have none of their own. */
  readonly basis?: Basis;
  readonly exDividendDays?: number;
  readonly exCalendar?: ExCalendar;
  /** Left out, the curve gives every price. */
  readonly fit?: 'best';
  /** Of a best fit; one for each maturity, if left out. */
  readonly steps?: number;
  readonly discount: Rates;
  readonly recovery: number;
  /** For a price that needs a negative hazard rate. Left out, it is refused. */
  readonly negative?: NegativeRule;
}

export interface BondYieldInputs {
  /** Terms are in years. */
  readonly yields: readonly { readonly term: number; readonly riskFree: number; readonly risky: number }[];
  readonly sources?: Yields['sources'];
  /** Continuously compounded zero rates, if left out. */
  readonly bases?: Yields['bases'];
  readonly recovery: number;
  readonly negative?: NegativeRule;
}

const TITLE = 'Implied default probabilities';
export const LARGEST_MISS = 'Largest miss per 100';

function showCurve(
  sheet: ModelSheet,
  curve: LabelledRange<'Term' | 'Default probability' | 'Hazard rate'>,
): void {
  const [terms, probabilities, hazards] = [
    curve.field('Term'),
    curve.field('Default probability'),
    curve.field('Hazard rate'),
  ];
  // Bonds that repeat a maturity come last, and are no points of the curve.
  const years = sheet.numbersIn(terms).filter((term) => term > 0);
  const points = (column: Range): Range => column.slice(0, years.length);
  sheet.headline(defaultWithin(lastIn(terms)), lastIn(probabilities, terms), 'probability');
  sheet.headline('Hazard rate by then', lastIn(hazards, terms), 'rate');
  sheet.plot({
    title: 'Default probability',
    across: 'Term in years',
    x: points(terms),
    format: 'probability',
    series: [{ label: 'Default probability', y: points(probabilities) }],
  });
  sheet.preview.charts.push(steppedChart('Hazard rate', years, sheet.numbersIn(points(hazards))));
}

/** The fit's own table has the misses too, but so far to the right that they are off the screen. */
function showMisses(sheet: ModelSheet, fit: Spill<typeof fromBonds>): void {
  const title = 'Each bond’s miss (positive if it is cheap)';
  const table = sheet.heading(title).table(
    (['Maturity', 'Coupon', 'Market price', 'Miss'] as const).map((header) => {
      const cells = Array.from({ length: fit.rows - 1 }, (_, row) => fit.field(header).cell(row));
      const values = cells.map((cell) => ({ formula: `IF(${cell}="","",${cell})` }));
      const { format } = fromBonds.result.fields[header];
      return { header, format, values, style: format === 'text' ? STYLES.text : STYLES.value };
    }),
  );
  sheet.preview.tables.unshift(resultTable(title, fromBonds, sheet.valuesOf(table)));
  const misses = fit.field('Miss');
  sheet.headline(LARGEST_MISS, ifAnyIn(misses, `MAX(MAX(${misses}),-MIN(${misses}))`), 'price');
}

/** By `Basis`. */
export const DAY_COUNTS = ['30/360', 'ACT/ACT', 'ACT/360', 'ACT/365', '30E/360'] as const;

/** The conventions that any of the bonds has of its own. */
export const ownConventions = (bonds: Bonds['bonds']): ConventionKey[] =>
  CONVENTION_KEYS.filter((key) => bonds.some(({ conventions }) => conventions?.[key] !== undefined));

function conventionColumn(
  key: ConventionKey,
  { bonds, sources, hasCouponPeriods }: BondPriceInputs,
): InputColumn {
  const { label } = CONVENTION_COLUMNS[key];
  const values = bonds.map(({ conventions }) => conventions?.[key] ?? null);
  const isDate = holdsDates(key);
  const column =
    key === 'basis'
      ? plainColumn(
          label,
          values.map((basis) => (basis === null ? null : DAY_COUNTS[basis])),
          'text',
        )
      : plainColumn(label, values, isDate ? 'date' : 'count');
  // A period of 12 must not be passed on as it is, to be read as coupons a year.
  const isAsTyped = !isDate && !(key === 'frequency' && hasCouponPeriods);
  return sourced(
    { ...column, takes: isAsTyped ? 'words' : undefined },
    sources?.map((row) => row[key]),
  );
}

/** Default probabilities from an issuer's bond prices. */
export function* bondPriceModel(
  sheet: ModelSheet,
  inputs: BondPriceInputs,
): Work<{ curve: Spill<typeof fromBonds> }> {
  const isDirty = inputs.prices === 'dirty';
  const own = ownConventions(inputs.bonds).map((key) => conventionColumn(key, inputs));
  const { bonds, exDividendDays, steps, ...market } = sheet.inputs(
    {
      bonds: {
        title: 'Bonds of one issuer',
        columns: sourcedColumns(
          inputs.sources,
          ['maturity', 'coupon', 'price'],
          [
            termColumn(
              'Maturity',
              inputs.bonds.map(({ maturity }) => maturity),
            ),
            decimalColumn(
              'Coupon',
              inputs.bonds.map(({ coupon }) => coupon),
            ),
            plainColumn(
              isDirty ? 'Dirty price' : 'Price',
              inputs.bonds.map(({ price }) => price),
              'price',
            ),
          ],
        ).concat(own),
      },
      discount: ratesInput(inputs.discount),
      tradeDate: optionalField('Settlement date', inputs.tradeDate, 'date'),
      recovery: recoveryField(inputs.recovery),
      exDividendDays: optionalField('Ex-dividend days', inputs.exDividendDays, 'count'),
      steps: optionalField('Steps in the curve', inputs.steps, 'count'),
    },
    inputs.fit ? 3 : 2,
  );
  const { frequency, basis, exCalendar, negative, fit } = inputs;
  const settings = {
    frequency,
    price: isDirty ? 'dirty' : undefined,
    basis,
    ex_calendar: exCalendar,
    negative,
    fit,
  } as const;
  const options =
    (exDividendDays ?? steps)
      ? sheet.optionTable<typeof fromBonds>({ ...settings, ex_dividend: exDividendDays, steps })
      : settings;
  const curve = yield* sheet.section(
    TITLE,
    fromBonds,
    {
      maturities: own.length > 0 ? bonds : bonds.columnAt(0),
      coupons: bonds.columnAt(1),
      prices: bonds.columnAt(2),
      ...market,
    },
    options,
  );
  showCurve(sheet, curve);
  if (fit) showMisses(sheet, curve);
  return { curve };
}

const yieldHeader = (whose: string, basis?: YieldBasis): string =>
  compounded(`${whose} ${basis?.kind === 'par' ? 'par yield' : 'yield'}`, basis?.compounding);

/** Default probabilities from an issuer's yields and default-free ones. */
export function* bondYieldModel(
  sheet: ModelSheet,
  inputs: BondYieldInputs,
): Work<{ curve: Spill<typeof fromYields> }> {
  const { riskFree, risky } = inputs.bases ?? {};
  const { yields, recovery } = sheet.inputs({
    yields: {
      title: 'Yields',
      columns: sourcedColumns(
        inputs.sources,
        ['term', 'riskFree', 'risky'],
        [
          termColumn(
            'Term',
            inputs.yields.map(({ term }) => term),
          ),
          decimalColumn(
            yieldHeader('Default-free', riskFree),
            inputs.yields.map((row) => row.riskFree),
          ),
          decimalColumn(
            yieldHeader('Risky', risky),
            inputs.yields.map((row) => row.risky),
          ),
        ],
      ),
    },
    recovery: recoveryField(inputs.recovery),
  });
  const args = {
    terms: yields.columnAt(0),
    riskFree: yields.columnAt(1),
    risky: yields.columnAt(2),
    recovery,
  };
  const curve = yield* sheet.section(TITLE, fromYields, args, {
    yields: risky?.kind === 'par' ? 'par' : undefined,
    negative: inputs.negative,
    benchmark: riskFree?.kind === risky?.kind ? undefined : riskFree?.kind,
    // Beside par yields, rates under a silent header would compound with the coupons.
    compounding: risky?.kind === 'par' && riskFree?.compounding === 'continuous' ? 'continuous' : undefined,
  });
  showCurve(sheet, curve);
  return { curve };
}
