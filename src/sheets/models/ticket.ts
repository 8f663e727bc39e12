import type { Calendar } from '../../engine/dates/calendar';
import type { Day } from '../../engine/dates/day';
import type { Term } from '../../engine/dates/term';
import type { Work } from '../../engine/work';
import { cashflows } from '../../functions/cds/cashflows';
import { ticket } from '../../functions/cds/ticket';
import type { Spill } from '../builder/spill';
import { numberField, recoveryField, termField } from './inputs';
import type { Details } from './model';
import type { ModelSheet } from './modelSheet';
import { ratesInput, type Rates } from './rates';

export interface TicketInputs {
  /** Of protection. */
  readonly side: 'buy' | 'sell';
  readonly notional: number;
  readonly tradeDate: Day;
  /** A tenor or a date. */
  readonly maturity: Term;
  readonly coupon: number;
  /** A quoted spread or a clean upfront, as decimals, or a price per 100. */
  readonly quote: { readonly kind: 'quoted' | 'upfront' | 'price'; readonly value: number };
  readonly calendar: Calendar;
  readonly discount: Rates;
  readonly recovery: number;
}

const QUOTES = {
  quoted: { label: 'Quoted spread', format: 'spread' },
  upfront: { label: 'Upfront', format: 'rate' },
  price: { label: 'Price', format: 'price' },
} as const;

/** Enough for a thirty-year contract. */
const MOST_PERIODS = 122;

/** A standard CDS: its settlement amounts, risk and cash flows. */
export function* ticketModel(
  sheet: ModelSheet,
  inputs: TicketInputs,
): Work<Details & { trade: Spill<typeof ticket> }> {
  const { side, calendar } = inputs;
  const { kind, value } = inputs.quote;
  const { notional, quote, ...contract } = sheet.inputs(
    {
      notional: numberField('Notional', inputs.notional, 'amount'),
      tradeDate: numberField('Trade date', inputs.tradeDate, 'date'),
      maturity: termField('Maturity', inputs.maturity),
      coupon: numberField('Coupon', inputs.coupon, 'spread'),
      quote: numberField(QUOTES[kind].label, value, QUOTES[kind].format),
      discount: ratesInput(inputs.discount),
      recovery: recoveryField(inputs.recovery),
    },
    4,
  );
  const trade = yield* sheet.section(
    'Ticket',
    ticket,
    { notional, quote, ...contract },
    { quote: kind, side, calendar },
  );

  const cash = trade.field('Cash settlement');
  sheet.headline(
    { formula: `IF(IFERROR(${cash},0)<0,"You receive","You pay")` },
    `IF(${cash}="",NA(),ABS(${cash}))`,
    'amount',
  );
  // With the digits of a dealer's screen, to check against one.
  sheet.headline('Upfront', trade.field('Upfront'), 'rate', 8);
  sheet.headline('Price', trade.field('Price'), 'price', 8);
  sheet.headline('Quoted spread', trade.field('Quoted spread'), 'spread', 4);

  function* details(): Work<void> {
    const hazard = trade.field('Hazard rate');
    const flows = yield* sheet.section(
      'Cash flows, per unit of notional',
      cashflows,
      { hazard, ...contract },
      { side, calendar },
    );
    sheet.leaveRoom(flows, MOST_PERIODS);
    sheet.plot({
      title: 'Value of each period',
      across: 'Term in years',
      x: flows.field('Term'),
      format: 'rate',
      series: [
        { label: 'Protection', y: flows.field('Protection') },
        { label: 'Premium', y: flows.field('Premium value') },
      ],
    });
  }
  return { trade, details };
}
