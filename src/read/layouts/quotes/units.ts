import { UNIT_NAMES, settleUnit, DECIMALS_BELOW } from '../../values/units';
import { UPFRONTS, SPREADS } from '../../values/decimals';
import { asDecimal, type Quantity } from '../../values/quantity';
import type { QuoteKind } from '../../../engine/cds/calibrate';
import { brief } from '../../../engine/errors';
import type { Dialogue } from '../../dialogue';
import { groupsOf } from '../../groups';
import { addressOf, type DraftQuote } from './draft';
import type { Imported } from './types';

/** A quote as it was written, with the unit that its header or a title gives. */
export interface Written extends Quantity {
  readonly headed?: 'bp' | 'percent';
}

type Verdict = Pick<Imported, 'unit' | 'unitFrom'>;

function unitOfBare(
  quotes: readonly DraftQuote[],
  kind: QuoteKind,
  subject: string,
  dialogue: Dialogue,
): Verdict {
  const [{ headed }] = quotes;
  const values = quotes.map(({ value }) => value);
  const addressAt = (i: number): string => addressOf(quotes[i].entry, quotes[i].entry);
  const bare = { values, subject, key: 'unit', label: 'Unit', addressAt, headed } as const;
  const unit = settleUnit(bare, kind === 'upfront' ? UPFRONTS : SPREADS, dialogue);
  const tiny = values.find((value) => value > 0 && value < DECIMALS_BELOW);
  if (unit === 'bp' && tiny)
    dialogue.notice(`Some quotes are as small as ${brief(tiny)} bp. Check that they are not decimals.`);
  return { unit, unitFrom: dialogue.choices.unit ? 'choice' : headed ? 'header' : 'size' };
}

/** Settles the unit of the quotes that carry none, and gives the means to turn any quote into a decimal. */
export function settleUnits(
  quotes: readonly DraftQuote[],
  kind: QuoteKind,
  dialogue: Dialogue,
): Verdict & { decimalOf: (quote: Written) => number } {
  const bare = quotes.filter(({ unit }) => unit === undefined);
  const verdicts = new Map<Written['headed'], Verdict>();
  for (const [headed, group] of groupsOf(bare, (quote) => quote.headed)) {
    const subject =
      group.length === quotes.length ? 'The quotes' : `Bare numbers such as ${brief(group[0].value)}`;
    verdicts.set(headed, unitOfBare(group, kind, subject, dialogue));
  }
  const own = quotes.find(({ unit }) => unit)?.unit;
  if (own) dialogue.understand(`Quotes marked as ${UNIT_NAMES[own]} are read as written.`);
  const [verdict = { unit: own ?? 'decimal', unitFrom: 'cells' } as const] = verdicts.values();
  return {
    ...verdict,
    decimalOf: ({ value, unit, headed }) =>
      unit ? value : asDecimal(value, (verdicts.get(headed) ?? verdict).unit),
  };
}
