import { figure, fixed } from '../figures';
import { calendarOf, CURRENCY, discountInputs, RECOVERY, today } from '../inputs/common';
import { choice, field } from '../inputs/input';
import type { Flow } from './flow';

export const ticket: Flow = {
  title: 'Price a standard CDS',
  summary: 'A ticket, its risk and cash flows',
  icon: 'ticket',
  sheetName: 'CDS ticket',
  about:
    'The standard contract. The side chosen pays the cash settlement if it is positive. Cash flows are per unit notional.',
  steps: {
    Trade: {
      side: choice('Side', { buy: 'Buy protection', sell: 'Sell protection' }, { isNarrow: true }),
      notional: field('Notional', 'amount', '10,000,000'),
      tradeDate: field('Trade date', 'date', today(), { hint: 'Year-month-day.' }),
      maturity: field('Maturity', 'years', '5Y', { hint: 'A tenor or a date.' }),
      coupon: field('Coupon', 'spread', '100bp'),
      currency: CURRENCY,
      quote: choice(
        'Quoted as',
        { quoted: 'A spread', upfront: 'An upfront', price: 'A price' },
        { isNarrow: true },
      ),
      spread: field('Quoted spread', 'spread', '160bp', { when: ({ quote }) => quote === 'quoted' }),
      upfront: field('Upfront', 'rate', '2.5%', { when: ({ quote }) => quote === 'upfront' }),
      price: field('Price', 'price', '97.5', { when: ({ quote }) => quote === 'price' }),
    },
    Market: { ...discountInputs('4%'), recovery: RECOVERY },
  },
  *calculate(report) {
    const { inputs, texts } = report;
    const [maturity, coupon, recovery, tradeDate] = ['maturity', 'coupon', 'recovery', 'tradeDate'].map(
      (key) => inputs.at(key),
    );
    const quote = inputs.at('spread') ?? inputs.at('upfront') ?? inputs.at('price');
    const options = `side=${texts.side}; calendar=${calendarOf(texts.currency)}`;
    const market = [inputs.discount, recovery, tradeDate];
    const trade = yield* report.call('Ticket', 'CDS.TICKET', [
      inputs.at('notional'),
      maturity,
      coupon,
      quote,
      ...market,
      `quote=${texts.quote}; ${options}`,
    ]);
    const flows = yield* report.call('Cash flows', 'CDS.CASHFLOWS', [
      maturity,
      coupon,
      trade.field('Hazard rate'),
      ...market,
      options,
    ]);

    const [cash, upfront, price, spread] = ['Cash settlement', 'Upfront', 'Price', 'Quoted spread'].map(
      (label) => report.numbersIn(trade.field(label))[0],
    );
    // With the digits of a dealer's screen, to check against one.
    report.headlines.push(
      { label: cash < 0 ? 'You receive' : 'You pay', text: figure(Math.abs(cash), 'amount') },
      { label: 'Upfront', text: `${fixed(upfront * 100, 8)}%` },
      { label: 'Price', text: fixed(price, 8) },
      { label: 'Spread', text: `${fixed(spread * 1e4, 4)} bp` },
    );
    report.chart({
      title: 'Value of each period',
      across: 'Term in years',
      x: flows.field('Term'),
      format: 'rate',
      series: [
        { label: 'Protection', y: flows.field('Protection') },
        { label: 'Premium', y: flows.field('Premium value') },
      ],
    });
  },
};
