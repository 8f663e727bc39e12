import { option } from '../../read/values/choice';
import { refusal, type ValueType } from '../../read/context';
import {
  compoundingKind,
  discountFromLists,
  discountFromParYields,
  discountLabel,
  frequencyKind,
  SWAP_OPTIONS,
  type DiscountLabel,
} from '../../read/schemas/discount';
import { quoted, type Cell } from '../../read/grid';
import { hazardFromLists, hazardLabel, negativeOption } from '../../read/schemas/hazard';
import { labelFinder } from '../../read/table/header';
import type { CellList } from '../../read/table/list';
import { rate, unboundedDecimal } from '../../read/values/numbers';
import { unitOfHeader } from '../../read/values/quantity';
import { term } from '../../read/values/terms';
import { curveOnWholeDays, type Curve } from '../../engine/curves/curve';
import { NAMED_CURVES } from '../../engine/curves/swapCurve';
import { dayAfterYears } from '../../engine/dates/day';
import { InputError } from '../../engine/errors';
import { column } from '../examples';
import { declare, type OptionsOf } from '../runner/declaration';
import { one, paired } from '../runner/parameter';
import { field, table } from '../runner/result';
import { tradeDate } from '../parameters';
import { DATE_FIELD, HAZARD_FIELDS } from './fields';

interface Heading<Label> {
  readonly label: Label;
  readonly text: string;
}

const heading = <Label>(
  labelOf: (cell: Cell) => Label | undefined,
  accepts: string,
): ValueType<Heading<Label>> => ({
  accepts,
  read(cell, context) {
    const label = labelOf(cell);
    if (label === undefined) throw refusal(context, `${quoted(cell)} is not one of ${accepts}.`, cell);
    return { label, text: String(cell) };
  },
});

/** A kind such as "Zero rate (%)" gives its unit as a header would. */
const under = ({ text }: Heading<unknown>, values: CellList): CellList =>
  unitOfHeader(text) ? { ...values, context: { ...values.context, header: text } } : values;

const terms = paired(term, 'The terms of the points, in any order.');

export const hazardCurve = declare({
  name: 'HAZARD.CURVE',
  summary:
    'A labelled credit curve from bare ranges, with all its columns. The result is a valid hazard argument.',
  formula: 'Q = exp(−∫ λ) and Default probability = 1 − Q, with λ flat between the terms.',
  notes: [
    'Default probabilities are cumulative. Survival that rises is refused unless the option negative says otherwise.',
  ],
  parameters: {
    terms,
    values: paired(unboundedDecimal, 'The value at each term.'),
    kind: one(heading(hazardLabel, 'Hazard rate, Survival, Default probability'), 'What the values are.'),
    tradeDate,
  },
  options: [negativeOption],
  result: table({ ...HAZARD_FIELDS, Date: DATE_FIELD }),
  example: {
    args: [column(1, 3), column(0.01, 0.018), 'Hazard rate'],
    gives: { Survival: [0.99005, 0.955042] },
  },
  run({ terms: points, values, kind, tradeDate: today }) {
    const given = hazardFromLists(kind.label, points, under(kind, values));
    const { times, rates, integrals } = today === undefined ? given : curveOnWholeDays(given);
    return times.map((time, i) => ({
      Term: time,
      'Hazard rate': rates[i],
      Survival: Math.exp(-integrals[i]),
      'Default probability': -Math.expm1(-integrals[i]),
      Date: today === undefined ? undefined : dayAfterYears(today, time),
    }));
  },
});

const parYieldLabel = labelFinder({ 'Par yield': ['Par yields', 'Par', 'Par rate', 'Par coupon'] });
const RATE_KINDS = [
  'Discount factor',
  'Zero rate',
  'Forward rate',
  'Par yield',
  'Swap rate',
  ...Object.keys(NAMED_CURVES),
];

const compounding = option(
  'compounding',
  compoundingKind,
  'How the given rates compound: continuous by default for zero and forward rates. For par yields it is the coupon frequency.',
);
const couponFrequency = option('frequency', frequencyKind, 'Coupons a year of par yields; 2 by default.');

export const ratesCurve = declare({
  name: 'RATES.CURVE',
  summary:
    'A labelled discount curve from bare ranges, with all its columns. The result is a valid discount argument.',
  formula:
    'P = exp(−z·t), with the forward rate flat between the terms. A par yield y solves y·Σ αᵢ·P(tᵢ) + P(T) = 1.',
  notes: [
    'The rates that come out are continuously compounded, whatever went in.',
    'Market quotes such as SOFR need a tradeDate. For IR DV01 on those quotes, give CDS.TICKET the quotes themselves rather than this result.',
  ],
  parameters: {
    terms,
    values: paired(rate, 'The value at each term.'),
    kind: one(
      heading((cell) => parYieldLabel(cell) ?? discountLabel(cell), RATE_KINDS.join(', ')),
      'What the values are.',
    ),
    tradeDate,
  },
  options: [compounding, couponFrequency, ...SWAP_OPTIONS],
  result: table({
    Term: HAZARD_FIELDS.Term,
    'Discount factor': field('factor', 'P, to this term.'),
    'Zero rate': field('rate', 'Continuously compounded, up to this term.'),
    'Forward rate': field('rate', 'Continuously compounded, from the term before.'),
    Date: DATE_FIELD,
  }),
  example: {
    args: [column(1, 2), column(0.05, 0.06), 'Zero rate', null, 'compounding=annual'],
    gives: { 'Discount factor': [0.952381, 0.889996], 'Zero rate': [0.0487902, 0.0582689] },
  },
  run({ terms: points, values, kind, tradeDate: today }, options) {
    const given = readRates(kind.label, points, under(kind, values), options);
    const { times, rates, integrals } = today === undefined ? given : curveOnWholeDays(given);
    return times.map((time, i) => ({
      Term: time,
      'Discount factor': Math.exp(-integrals[i]),
      'Zero rate': integrals[i] / time,
      'Forward rate': rates[i],
      Date: today === undefined ? undefined : dayAfterYears(today, time),
    }));
  },
});

function readRates(
  label: DiscountLabel | 'Par yield',
  points: CellList,
  values: CellList,
  options: OptionsOf<[typeof compounding, typeof couponFrequency]>,
): Curve {
  const { compounding: periods, frequency } = options;
  if (label === 'Par yield') {
    if (typeof periods === 'string' || (periods && frequency && periods !== frequency))
      throw new InputError(
        'options',
        'par yields compound with their coupons. Give frequency=1, 2, 4 or 12 alone.',
      );
    return discountFromParYields(points, values, frequency ?? periods ?? 2);
  }
  if (frequency)
    throw new InputError('options', `frequency is for par yields, not ${label}. Use compounding for rates.`);
  if (periods && label !== 'Zero rate' && label !== 'Forward rate')
    throw new InputError('options', `compounding has no effect on ${label}. Drop it.`);
  return discountFromLists(label, points, values, { compounding: periods });
}
