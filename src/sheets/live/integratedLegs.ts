import type { Range } from '../builder/range';
import type { SheetBuilder } from '../builder/sheetBuilder';
import { STYLES } from '../builder/style';
import { BASIS_POINTS } from '../models/inputs';
import type { CurveFit } from '../models/curve/fit';
import { given, type Expression } from '../native/formulas';
import type { LiveLegs, Stretch } from './legs';
import type { PeriodTable } from './periodTable';
import { pieceRows } from './pieceRows';
import { PieceTable, type PieceInputs } from './pieceTable';

/** The formulas of the pieces `from` up to `to`, or of those among them that `marks` holds a 1 for. */
function stretchOf(
  pieces: PieceTable,
  [from, to]: readonly [number, number],
  {
    recovery,
    isContinuous,
    start,
    marks,
  }: { recovery: Range; isContinuous: boolean; start?: Range; marks?: Range },
): Stretch {
  const marked = (cells: Range): string => (marks ? `${marks}*${cells}` : `${cells}`);
  const since = (times: Range): string => (start ? `(${times}-${start})` : `${times}`);
  const [weights, times] = [
    marked(pieces.points('Weight', from, to)),
    since(pieces.points('Time', from, to)),
  ];
  const [premiums, ends] = [marked(pieces.span('Premium × P', from, to)), since(pieces.span('To', from, to))];
  const payoff = (coupon: Expression): string =>
    `(1-${recovery}-${coupon}*${pieces.points('Accrued', from, to)})`;
  const flow = (hazard: Expression, coupon: Expression): string =>
    isContinuous ? `(${hazard}*${payoff(coupon)}-${coupon})` : `${hazard}*${payoff(coupon)}`;
  return {
    value: (hazard, coupon) =>
      `SUMPRODUCT(${weights},${flow(hazard, coupon)},EXP(-${hazard}*${times}))` +
      `-${coupon}*SUMPRODUCT(${premiums},EXP(-${hazard}*${ends}))`,
    slope: (hazard, coupon) =>
      `SUMPRODUCT(${weights},${payoff(coupon)}-${flow(hazard, coupon)}*${times},EXP(-${hazard}*${times}))` +
      `+${coupon}*SUMPRODUCT(${premiums},${ends},EXP(-${hazard}*${ends}))`,
  };
}

/** Writes the legs piece by piece at the cursor, and fills the table's columns that come from them. */
export function integratedLegs(
  sheet: SheetBuilder,
  fit: CurveFit,
  table: PeriodTable,
  recovery: Range,
  inputs: PieceInputs,
): LiveLegs {
  const { contracts, quotedRows } = table;
  const quoted = quotedRows.map((row) => contracts[row - 1]);
  const { rows, paths } = pieceRows(fit, quoted, contracts);
  const pathOn = (row: number): readonly number[] => paths.get(contracts[row - 1]) ?? [];
  const lastOn = (row: number): number => pathOn(row).at(-1) ?? 0;
  const { dates, settlement, accrued, legs } = contracts[0];

  sheet
    .heading('Legs, piece by piece')
    .note(
      'P discounts and Q is survival. A piece has one hazard rate and one forward rate; x is their sum times its length in years. Each sum carries on ' +
        "from the contract's piece before. The solver sums over the Gauss-Legendre points on the right instead, " +
        'which divides by nothing.',
    );
  const settled = dates && {
    factor: sheet.labelled(
      'P at settlement',
      given(inputs.marketIsValid, inputs.discounting.factorAt(settlement, settlement)),
      'factor',
      'The discount factor to cash settlement, on which upfronts are valued',
      STYLES.working,
    ),
    accrued: sheet.labelled(
      'Accrued',
      accrued,
      'factor',
      `${dates.accruedDays} days, refunded at the outset`,
      STYLES.working,
    ),
  };

  // A standard contract's last period is its own, so the pieces of a longer one have gaps between them.
  const hasGaps = (quote: number): boolean => pathOn(quotedRows[quote]).length <= lastOn(quotedRows[quote]);
  const markOf = (quote: number): `In ${string}` => `In ${fit.points[quote].label}`;
  const marked = fit.quote === 'quoted' ? quoted.map((_, quote) => quote).filter(hasGaps) : [];
  const pieces = new PieceTable(sheet, rows, marked.map(markOf));
  pieces.fillAll(inputs);
  for (const quote of marked)
    pieces.fill(markOf(quote), 'count', (row) => Number(pathOn(quotedRows[quote]).includes(row)));

  const atSettlement = (value: string): string => (settled ? `${value}/${settled.factor}` : value);
  const protectionTo = (row: number): string => `(1-${recovery})*${pieces.cell('Default sum', row)}`;
  const premiumsTo = (row: number): string =>
    `(${pieces.cell('Premium sum', row)}+${pieces.cell('Accrual sum', row)})`;
  table.fill('Discount factor', 'factor', (row) =>
    row === 0 ? null : { formula: pieces.row(lastOn(row))('P at payment') },
  );
  table.derive('Protection', 'factor', (_, row) => atSettlement(protectionTo(lastOn(row))));
  table.derive(
    'Par spread (bp)',
    'bp',
    (cell) => `${BASIS_POINTS}*${cell('Protection')}/${cell('Risky annuity')}`,
  );
  table.derive('Risky annuity', 'factor', (_, row) =>
    atSettlement(premiumsTo(lastOn(row))).concat(settled ? `-${settled.accrued}` : ''),
  );
  table.derive('Accrual on default', 'factor', (_, row) =>
    atSettlement(`${pieces.cell('Accrual sum', lastOn(row))}`),
  );

  const common = { recovery, isContinuous: legs === 'continuous' };
  const firstOpen = (quote: number): number =>
    pathOn(quotedRows[quote]).find((row) => rows[row].quote === quote) ?? 0;
  const endOf = (quote: number): number => lastOn(quotedRows[quote]) + 1;
  return {
    newest: (quote, start) => stretchOf(pieces, [firstOpen(quote), endOf(quote)], { ...common, start }),
    whole(quote) {
      const marks = marked.includes(quote) ? pieces.span(markOf(quote), 0, endOf(quote)) : undefined;
      return stretchOf(pieces, [0, endOf(quote)], { ...common, marks });
    },
    valueBefore(quote, coupon) {
      const { previous } = rows[firstOpen(quote)];
      return previous === undefined ? '0' : `${protectionTo(previous)}-${coupon}*${premiumsTo(previous)}`;
    },
    outlay: (upfront, coupon) =>
      settled ? `(${upfront}-${coupon}*${settled.accrued})*${settled.factor}` : `${upfront}`,
    upfrontWorth: (value, coupon) =>
      settled ? `(${value})/${settled.factor}+${coupon}*${settled.accrued}` : value,
    annuityOn: (row) => table.row(row)('Risky annuity'),
  };
}
