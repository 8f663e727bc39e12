import { attempt, isFailure } from '../../engine/book/figures';
import { numberOfTerm, termText, type Term } from '../../engine/dates/term';
import { InputError } from '../../engine/errors';
import type { Work } from '../../engine/work';
import { bootstrap } from '../../functions/curves/bootstrap';
import { bootstrapAll } from '../../functions/curves/bootstrapAll';
import { basket } from '../../functions/multiName/basket';
import { tranche } from '../../functions/multiName/tranche';
import type { Cell } from '../../read/grid';
import type { Range } from '../builder/range';
import { curveFitter } from './curve/fit';
import {
  decimalColumn,
  numberField,
  optionalField,
  plainColumn,
  sourced,
  sourcedColumns,
  spreadColumn,
  termField,
  type InputTable,
} from './inputs';
import type { ModelSheet } from './modelSheet';
import { ratesInput, type Rates } from './rates';

export interface PoolName {
  readonly name: string;
  readonly terms: readonly Term[];
  /** Par spreads, one per term. */
  readonly quotes: readonly number[];
  readonly recovery?: number;
  /** The addresses of its quotes, and of its recovery. */
  readonly sources?: readonly string[];
  readonly settingSources?: { readonly recovery?: string };
}

interface Tranches {
  readonly sources?: readonly Readonly<Record<'attachment' | 'detachment', string>>[];
  readonly points: readonly { readonly attachment: number; readonly detachment: number }[];
  /** The running coupon of their upfronts. */
  readonly coupon: number;
  /** Recoveries repay the tranches from the top. */
  readonly amortise?: 'yes';
}

export interface PoolInputs {
  /** Names with their own quotes, or a number of them that have one spread. */
  readonly names: readonly PoolName[] | { readonly count: number; readonly spread: number };
  /** Left out, the deal is an nth-to-default basket. */
  readonly tranches?: Tranches;
  /** In years. */
  readonly maturity: number;
  readonly correlation: number;
  readonly discount: Rates;
  /** For names that have none of their own. */
  readonly recovery?: number;
  /** Floors a hazard rate that a name's quotes would make negative. Left out, they are refused. */
  readonly negative?: 'zero';
}

interface Deal {
  readonly args: Readonly<Record<'maturity' | 'hazards' | 'correlation' | 'discount' | 'recovery', Range>>;
  readonly options?: Range;
}

const MOST_RANKS = 250;

const MID_PERIOD = { legs: 'mid' } as const;

function namesInput(names: readonly PoolName[], usualRecovery: number | undefined): InputTable {
  const byTenor = names.map(({ terms }) => new Map(terms.map((term, i) => [termText(term), i])));
  const terms = names.flatMap((name) => name.terms).sort((a, b) => numberOfTerm(a) - numberOfTerm(b));
  const tenors = [...new Set(terms.map(termText))];
  const recoveryOf = ({ name, recovery = usualRecovery }: PoolName): number => {
    if (recovery === undefined)
      throw new InputError('names', `${name} has no recovery. Give every name one.`);
    return recovery;
  };
  const sharesRecovery = usualRecovery !== undefined && !hasRecoveries(names);
  return {
    title: 'CDS par spreads',
    columns: [
      plainColumn(
        'Name',
        names.map(({ name }) => name || 'Unnamed'),
        'text',
      ),
      ...tenors.map((tenor) => {
        const places = byTenor.map((own) => own.get(tenor) ?? -1);
        const quotes = names.map((name, row) => name.quotes[places[row]] ?? null);
        return sourced(
          spreadColumn(tenor, quotes),
          names.map(({ sources }, row) => sources?.[places[row]]),
        );
      }),
      ...(sharesRecovery
        ? []
        : [
            sourced(
              decimalColumn('Recovery', names.map(recoveryOf), 'probability'),
              names.map(({ settingSources }) => settingSources?.recovery),
              true,
            ),
          ]),
    ],
  };
}

const hasRecoveries = (names: readonly PoolName[]): boolean =>
  names.some(({ recovery }) => recovery !== undefined);

/** Why a name failed. Its Status says so too, but as text, and a caller needs the remedy as data. */
function refusalOf(
  { name, terms, quotes, recovery }: PoolName,
  inputs: PoolInputs,
  status: Cell,
): InputError {
  const fit = curveFitter({ discount: inputs.discount, negative: inputs.negative, options: 'legs=mid' });
  const cause = attempt(() => fit({ name, terms, quotes, recovery: recovery ?? inputs.recovery ?? 0 }));
  const [fault, remedy] = isFailure(cause) ? [cause.fault, cause.details.remedy] : [status];
  return new InputError('names', `${name || 'Unnamed'} cannot be fitted: ${fault}`, {
    value: name,
    // No copula holds a negative hazard rate.
    remedy: remedy && { ...remedy, values: ['zero'] },
  });
}

function* fitNames(
  sheet: ModelSheet,
  inputs: PoolInputs,
  args: { table: Range; discount: Range; recovery?: Range },
): Work<Range> {
  const curves = yield* sheet.working('The curves', bootstrapAll, args, {
    ...MID_PERIOD,
    negative: inputs.negative,
  });
  const failed = sheet.valuesOf(curves.field('Term')).findIndex(([term]) => term === '');
  if (failed < 0) return curves;
  const [names, statuses] = [curves.field('Name'), curves.field('Status')].map((column) =>
    sheet.valuesOf(column).flat(),
  );
  const place = new Set(names.slice(0, failed)).size;
  throw refusalOf((inputs.names as readonly PoolName[])[place], inputs, statuses[failed]);
}

function* priceBasket(sheet: ModelSheet, { args, options }: Deal): Work<Range> {
  const ranks = yield* sheet.section('Swaps by rank', basket, args, options);
  const spreads = ranks.field('Par spread');
  // Retyping the number of names lengthens it.
  if (options) sheet.leaveRoom(ranks, MOST_RANKS);
  ['First to default', 'Second to default']
    .slice(0, spreads.rows)
    .forEach((label, i) => sheet.headline(label, spreads.cell(i), 'spread'));
  sheet.plot({
    title: 'Par spread',
    across: 'Rank',
    x: ranks.field('Rank'),
    xFormat: 'count',
    format: 'spread',
    series: [{ label: 'Par spread', y: spreads, shape: 'bars' }],
  });
  return ranks;
}

function* priceTranches(
  sheet: ModelSheet,
  { args, options }: Deal,
  points: Range,
  coupon?: Range,
): Work<Range> {
  const [attachment, detachment] = [points.columnAt(0).body, points.columnAt(1).body];
  const { result } = yield* sheet.sweep(
    'Tranche prices',
    Object.entries({ Attachment: attachment, Detachment: detachment }).map(([header, cells]) => ({
      header,
      format: 'probability',
      values: Array.from({ length: cells.rows }, (_, row) => ({ formula: cells.cell(row).relative })),
    })),
    tranche,
    () => ({ ...args, attachment, detachment, coupon }),
    options,
  );
  sheet.headline('First tranche, spread', result.field('Par spread').cell(0), 'spread');
  sheet.headline('Its upfront', result.field('Upfront').cell(0), 'rate');
  sheet.plot({
    title: 'Expected loss',
    across: 'Detachment',
    x: detachment,
    xFormat: 'probability',
    format: 'probability',
    series: [{ label: 'Expected loss', y: result.field('Expected loss') }],
  });
  return result;
}

const tranchesInput = ({ points, sources }: Tranches): InputTable => ({
  title: 'Tranches',
  columns: sourcedColumns(
    sources,
    ['attachment', 'detachment'],
    [
      plainColumn(
        'Attachment',
        points.map(({ attachment }) => attachment),
        'probability',
      ),
      plainColumn(
        'Detachment',
        points.map(({ detachment }) => detachment),
        'probability',
      ),
    ],
  ),
});

/** A basket or tranches on equally weighted names, in a one-factor Gaussian copula. */
export function* poolModel(sheet: ModelSheet, inputs: PoolInputs): Work<{ prices: Range }> {
  const [alike, listed] = 'count' in inputs.names ? [inputs.names, undefined] : [undefined, inputs.names];
  const { names, count, spread, coupon, tranches, maturity, correlation, discount, ...given } = sheet.inputs({
    names: listed && namesInput(listed, inputs.recovery),
    count: optionalField('Number of names', alike?.count, 'count'),
    spread: optionalField('Spread of each', alike?.spread, 'spread'),
    maturity: termField('Maturity', inputs.maturity),
    correlation: numberField('Correlation', inputs.correlation, 'probability'),
    discount: ratesInput(inputs.discount),
    recovery:
      listed && hasRecoveries(listed) ? undefined : optionalField('Recovery', inputs.recovery, 'probability'),
    coupon: optionalField('Running coupon', inputs.tranches?.coupon, 'spread'),
    tranches: inputs.tranches && tranchesInput(inputs.tranches),
  });
  const recovery = given.recovery ?? names?.columnAt(names.columns - 1);
  if (!recovery) throw new InputError('recovery', 'is missing. Names that are all alike need one.');
  const curve = { terms: maturity, quotes: spread, discount, recovery };
  const hazards = names
    ? yield* fitNames(sheet, inputs, { table: names, discount, recovery: given.recovery })
    : yield* sheet.working('The curve of each name', bootstrap, curve, MID_PERIOD);
  const amortise = inputs.tranches?.amortise;
  const deal: Deal = {
    args: { maturity, hazards, correlation, discount, recovery },
    options: (count ?? amortise) && sheet.optionTable<typeof tranche>({ names: count, amortise, unit: 'bp' }),
  };
  return {
    prices: yield* tranches ? priceTranches(sheet, deal, tranches, coupon) : priceBasket(sheet, deal),
  };
}
