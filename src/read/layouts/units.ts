import { UNIT_DIVISORS, type Quantity, type Unit } from '../values/quantity';
import type { QuoteKind } from '../../engine/cds/calibrate';
import { brief } from '../../engine/errors';
import type { Dialogue } from './dialogue';
import { groupsOf } from './groups';
import type { Imported } from './types';

/** A quote as it was written, with the unit that its header or a title gives. */
export interface Written extends Quantity {
  readonly headed?: 'bp' | 'percent';
}

type Verdict = Pick<Imported, 'unit' | 'unitFrom'>;

const UNIT_NAMES: Record<Unit, string> = { bp: 'basis points', percent: 'percent', decimal: 'decimals' };
/** Bare numbers are basis points from this median up, and decimals if all are below the other figure. */
export const LEAST_BASIS_POINTS = 10;
export const DECIMALS_BELOW = 0.1;

/** Moving the decimal point, rather than dividing, makes 24.44 bp exactly the number 0.002444. */
export function asDecimal(value: number, unit: Unit): number {
  const written = String(value);
  if (!written.includes('e')) return Number(`${written}e-${Math.log10(UNIT_DIVISORS[unit])}`);
  const [digits, exponent] = written.split('e');
  return Number(`${digits}e${Number(exponent) - Math.log10(UNIT_DIVISORS[unit])}`);
}

function evidentUnit(
  sizes: Float64Array,
  headed: Written['headed'],
  kind: QuoteKind,
): [Unit, string] | undefined {
  const largest = sizes[sizes.length - 1];
  const median = (sizes[(sizes.length - 1) >> 1] + sizes[sizes.length >> 1]) / 2;
  // Very small numbers under a unit may be the decimals of cells that were shown in that unit.
  if (headed)
    return largest >= (headed === 'bp' ? 1 : DECIMALS_BELOW) ? [headed, 'as the header says'] : undefined;
  if (largest < DECIMALS_BELOW) return ['decimal', `since all are below ${DECIMALS_BELOW}`];
  // An upfront of 12 is more likely points than basis points, so its size settles nothing.
  const isInBasisPoints = kind !== 'upfront' && median >= LEAST_BASIS_POINTS;
  return isInBasisPoints ? ['bp', `since their median is ${brief(median)}`] : undefined;
}

function unitOfBare(
  quotes: readonly Written[],
  kind: QuoteKind,
  subject: string,
  dialogue: Dialogue,
): Verdict {
  const { headed, value: example } = quotes.find(({ value }) => value !== 0) ?? quotes[0];
  const sizes = Float64Array.from(quotes, ({ value }) => Math.abs(value)).sort();
  const [evident, reason] = evidentUnit(sizes, headed, kind) ?? [];
  const doubt = headed ? `are small for ${UNIT_NAMES[headed]}, which the header gives` : 'have no unit';
  const unit = dialogue.ask(
    {
      key: 'unit',
      label: 'Unit',
      text: `Quotes such as ${brief(example)} ${doubt}, and could be basis points, percent or decimals.`,
      answers: [
        { value: 'bp', label: 'Basis points: 61 is 0.61%' },
        { value: 'percent', label: 'Percent: 0.61 is 0.61%' },
        { value: 'decimal', label: 'Decimals: 0.0061 is 0.61%' },
      ],
    },
    evident,
  );
  const isChosen = dialogue.choices.unit !== undefined;
  dialogue.understood.add(
    `${subject} are read as ${UNIT_NAMES[unit]}, ${isChosen ? 'as you chose' : reason}.`,
  );
  if (headed && headed !== unit)
    dialogue.notice(`The header says ${UNIT_NAMES[headed]}, but your choice of unit is used.`);
  const tiny = sizes.find((size) => size > 0 && size < DECIMALS_BELOW);
  if (unit === 'bp' && tiny)
    dialogue.notice(`Some quotes are as small as ${brief(tiny)} bp. Check that they are not decimals.`);
  return { unit, unitFrom: isChosen ? 'choice' : headed ? 'header' : 'size' };
}

/** Settles the unit of the quotes that carry none, and gives the means to turn any quote into a decimal. */
export function settleUnits(
  quotes: readonly Written[],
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
  if (own) dialogue.understood.add(`Quotes marked as ${UNIT_NAMES[own]} are read as written.`);
  const [verdict = { unit: own ?? 'decimal', unitFrom: 'cells' } as const] = verdicts.values();
  return {
    ...verdict,
    decimalOf: ({ value, unit, headed }) =>
      unit ? value : asDecimal(value, (verdicts.get(headed) ?? verdict).unit),
  };
}
