import { dayOf } from '../../engine/dates/day';
import { example } from './example';

/** In US dollars, on the trade date. */
const RATES = {
  '1M': 0.001517,
  '2M': 0.001923,
  '3M': 0.002287,
  '6M': 0.003227,
  '1Y': 0.005465,
  '2Y': 0.005105,
  '3Y': 0.009265,
  '4Y': 0.01347,
  '5Y': 0.01715,
  '6Y': 0.02016,
  '7Y': 0.02263,
  '8Y': 0.02458,
  '9Y': 0.026265,
  '10Y': 0.02759,
  '12Y': 0.029715,
  '15Y': 0.03182,
  '20Y': 0.033635,
  '25Y': 0.03442,
  '30Y': 0.03478,
};

const RATE_CONVENTIONS = 'deposits_to=1Y; fixed_frequency=2; fixed_basis=30/360';
/** Enough for a thirty-year contract. */
const MOST_PERIODS = 122;

export const ticket = example({
  title: 'Standard CDS ticket',
  group: 'CDS curves and trades',
  summary: 'A trade, beside Bloomberg’s screen',
  lesson:
    'A standard CDS pays a fixed coupon whatever the market’s spread, and the difference is settled at the start. One flat hazard rate is fitted to the quoted spread; Principal is the contract’s value on it. The buyer will pay a whole first coupon, so the days already accrued are refunded. The risk figures show what 1 bp of spread or rates, or a point of recovery, would change.',
  source:
    'Model: the ISDA CDS Standard Model. Published figures: a Bloomberg CDSW screen of 15 April 2014, as kept by the R package creditr. The screen shows Accrued with a minus sign.',
  write(sheet) {
    const besideInputs = { row: sheet.cursor.row, column: 5 };
    const notional = sheet.input('Notional', 10_000_000, 'amount', 'Of protection bought');
    const tradeDate = sheet.input('Trade date', dayOf(2014, 4, 15), 'date');
    const maturity = sheet.input('Maturity', dayOf(2019, 6, 20), 'date', 'A date, or a tenor such as 5Y');
    const coupon = sheet.input('Coupon', 0.01, 'spread');
    const quote = sheet.input('Quoted spread', 0.024328, 'spread');
    const recovery = sheet.input('Recovery', 0.4, 'rate');
    const rates = sheet.aside(besideInputs, () =>
      sheet.remark('Deposit rates up to a year, then swaps').inputTable([
        { header: 'Term', format: 'text', values: Object.keys(RATES) },
        { header: 'Swap rate', format: 'rate', values: Object.values(RATES) },
      ]),
    );
    const market = [rates, recovery, tradeDate, RATE_CONVENTIONS];

    const trade = sheet
      .heading('The ticket')
      .callInOrder('CDS.TICKET', [notional, maturity, coupon, quote, ...market]);
    const printed = {
      Price: '93.41920277',
      Principal: '658,080',
      Accrued: '7,500',
      'Accrued days': '27',
      'Cash settlement': '650,580',
      'Spread DV01': '4,318.34',
      'IR DV01': '-169.33',
      'Recovery risk': '-1,106.34',
      'Default exposure': '5,341,920',
      'Default probability': '0.1915',
    };
    sheet.compare(Object.entries(printed).map(([field, text]) => [field, trade.field(field), text]));

    sheet.heading('Cash flows, per unit of notional');
    const flows = sheet.callInOrder('CDS.CASHFLOWS', [
      maturity,
      coupon,
      trade.field('Hazard rate'),
      ...market,
    ]);
    sheet.leaveRoom(flows, MOST_PERIODS);
  },
});
