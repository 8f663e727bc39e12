import { spread, upfront } from '../../read/values/decimals';
import { amount, positive, pricePer100 } from '../../read/values/money';
import { term } from '../../read/values/terms';
import { runModel } from '../../sheets/models/model';
import { ticketModel, type TicketInputs } from '../../sheets/models/ticket';
import { calendarOf, CURRENCY, discountInputs, discountOf, RECOVERY, tradeDateField } from '../inputs/common';
import { choice, field } from '../inputs/input';
import { ticketQueries } from '../plausibility/results';
import type { Form } from './form';
import { MENU } from '../menu';

const QUOTE_FIELDS = { quoted: 'spread', upfront: 'upfront', price: 'price' };

export const ticket: Form = {
  ...MENU.ticket,
  sheetName: 'CDS ticket',
  about: 'The standard contract. The side chosen pays the cash settlement if it is positive.',
  rowIs: 'Trade',
  canBeLive: () => true,
  steps: {
    Trade: {
      side: choice('Side', { buy: 'Buy protection', sell: 'Sell protection' }, { isNarrow: true }),
      notional: field('Notional', positive(amount), 'amount', '10,000,000'),
      tradeDate: tradeDateField(),
      maturity: field('Maturity', term, 'years', '5Y', { hint: 'A tenor or a date.' }),
      coupon: field('Coupon', spread, 'spread', '100bp'),
      currency: CURRENCY,
      quote: choice(
        'Quoted as',
        { quoted: 'A spread', upfront: 'An upfront', price: 'A price' },
        { isNarrow: true },
      ),
      spread: field('Quoted spread', spread, 'spread', '160bp', {
        feeds: 'quote',
        when: ({ quote }) => quote === 'quoted',
      }),
      upfront: field('Upfront', upfront, 'rate', '2.5%', {
        feeds: 'quote',
        when: ({ quote }) => quote === 'upfront',
      }),
      price: field('Price', pricePer100, 'price', '97.5', {
        feeds: 'quote',
        when: ({ quote }) => quote === 'price',
      }),
    },
    Market: { ...discountInputs('4%'), recovery: RECOVERY },
  },
  fill(given, sheet) {
    const { side, quote, currency } = given.texts;
    const kind = quote as keyof typeof QUOTE_FIELDS;
    const inputs: TicketInputs = {
      side: side as TicketInputs['side'],
      notional: given.number('notional'),
      tradeDate: given.number('tradeDate'),
      maturity: given.term('maturity'),
      coupon: given.number('coupon'),
      quote: { kind, value: given.number(QUOTE_FIELDS[kind]) },
      calendar: calendarOf(currency),
      discount: discountOf(given),
      recovery: given.number('recovery'),
    };
    return runModel(ticketModel, inputs, sheet);
  },
  queries: ticketQueries,
};
