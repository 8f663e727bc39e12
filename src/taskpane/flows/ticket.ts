import { positiveNumber } from '../../read/values/numbers';
import { pricePer100 } from '../../read/values/money';
import { rate, spread } from '../../read/values/decimals';
import { recovery } from '../../read/values/recovery';
import { date } from '../../read/values/dates';
import { term } from '../../read/values/terms';
import { runModel } from '../../sheets/models/model';
import { ticketModel, type TicketInputs } from '../../sheets/models/ticket';
import { calendarOf, CURRENCY, discountInputs, RECOVERY, today } from '../inputs/common';
import { choice, field } from '../inputs/input';
import { readRates } from '../inputs/tables';
import type { Form } from './form';

const QUOTE_FIELDS = {
  quoted: { key: 'spread', type: spread },
  upfront: { key: 'upfront', type: rate },
  price: { key: 'price', type: pricePer100 },
};

export const ticket: Form = {
  title: 'Price a standard CDS',
  summary: 'A ticket, its risk and cash flows',
  icon: 'ticket',
  sheetName: 'CDS ticket',
  about: 'The standard contract. The side chosen pays the cash settlement if it is positive.',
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
      spread: field('Quoted spread', 'spread', '160bp', {
        feeds: 'quote',
        when: ({ quote }) => quote === 'quoted',
      }),
      upfront: field('Upfront', 'rate', '2.5%', { feeds: 'quote', when: ({ quote }) => quote === 'upfront' }),
      price: field('Price', 'price', '97.5', { feeds: 'quote', when: ({ quote }) => quote === 'price' }),
    },
    Market: { ...discountInputs('4%'), recovery: RECOVERY },
  },
  fill(given, sheet) {
    const { side, quote, currency } = given.texts;
    const kind = quote as keyof typeof QUOTE_FIELDS;
    const { key, type } = QUOTE_FIELDS[kind];
    const tradeDate = given.value('tradeDate', date);
    const inputs: TicketInputs = {
      side: side as TicketInputs['side'],
      notional: given.value('notional', positiveNumber),
      tradeDate,
      maturity: given.value('maturity', term),
      coupon: given.value('coupon', spread),
      quote: { kind, value: given.value(key, type) },
      calendar: calendarOf(currency),
      discount: readRates(given, tradeDate),
      recovery: given.value('recovery', recovery),
    };
    return runModel(ticketModel, inputs, sheet);
  },
};
