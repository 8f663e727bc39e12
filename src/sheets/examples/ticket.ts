import { dayOf } from '../../engine/dates/day';
import { ticketModel } from '../models/ticket';
import { example } from './example';

/** Deposits up to a year and then swaps, on the trade date, by months. */
const RATES = {
  1: 0.001517,
  2: 0.001923,
  3: 0.002287,
  6: 0.003227,
  12: 0.005465,
  24: 0.005105,
  36: 0.009265,
  48: 0.01347,
  60: 0.01715,
  72: 0.02016,
  84: 0.02263,
  96: 0.02458,
  108: 0.026265,
  120: 0.02759,
  144: 0.029715,
  180: 0.03182,
  240: 0.033635,
  300: 0.03442,
  360: 0.03478,
};

const PRINTED = [
  ['Price', '93.41920277'],
  ['Principal', '658,080'],
  ['Accrued', '7,500'],
  ['Accrued days', '27'],
  ['Cash settlement', '650,580'],
  ['Spread DV01', '4,318.34'],
  ['IR DV01', '-169.33'],
  ['Recovery risk', '-1,106.34'],
  ['Default exposure', '5,341,920'],
  ['Default probability', '0.1915'],
] as const;

export const ticket = example({
  title: 'Standard CDS ticket',
  group: 'CDS curves and trades',
  summary: 'A trade, beside Bloomberg’s screen',
  lesson:
    'A standard CDS pays a fixed coupon whatever the market’s spread, and the difference is settled at the start. One flat hazard rate is fitted to the quoted spread; Principal is the contract’s value on it. The buyer will pay a whole first coupon, so the days already accrued are refunded. The risk figures show what 1 bp of spread or rates, or a point of recovery, would change.',
  source:
    'Model: the ISDA CDS Standard Model. Published figures: a Bloomberg CDSW screen of 15 April 2014, as kept by the R package creditr. The trade buys protection, and the screen shows Accrued with a minus sign.',
  inputs: {
    side: 'buy',
    notional: 10_000_000,
    tradeDate: dayOf(2014, 4, 15),
    maturity: { date: dayOf(2019, 6, 20) },
    coupon: 0.01,
    quote: { kind: 'quoted', value: 0.024328 },
    calendar: 'weekends',
    discount: {
      kind: 'USD LIBOR',
      points: Object.entries(RATES).map(([months, value]) => ({ term: Number(months) / 12, value })),
    },
    recovery: 0.4,
  },
  model: ticketModel,
  printed: ({ trade }) => PRINTED.map(([label, text]) => [label, trade.field(label), text]),
});
