import {
  bootstrap as bootstrapFunction,
  calibrateToCells,
  workedTable,
} from '../../../functions/curves/bootstrap';
import { typeOfQuote } from '../../../read/schemas/quotes';
import { refusal, type ValueType } from '../../../read/context';
import { bootstrapTable } from '../../../engine/cds/bootstrapTable';
import type { Calibration } from '../../../engine/cds/calibrate';
import { civilOf } from '../../../engine/dates/day';
import { finish } from '../../../engine/work';
import { conventionsOf } from '../../../functions/options';
import { STYLES } from '../../builder/style';
import { isInUse, paymentRows, quotedFigures, rowLegs } from '../blocks/cds/paymentRows';
import { WorkTable } from '../workTable';
import { bootstrap, fittedCurve, type LivePillar } from '../blocks/cds/bootstrap';
import { parSpread, protectionOf } from '../blocks/cds/legs';
import { contractOn, cutPieces, roomFor } from '../blocks/cds/pieces';
import type { Expression } from '../formulas';
import { constant } from '../inputs/source';
import type { LiveCase } from '../liveCase';
import { liveForm, rowWhile } from '../liveForm';
import { needsAddInFor } from '../workings';
import { SCHEDULE_OPTIONS, scheduleOf } from './cds';

const OPTIONS = [...SCHEDULE_OPTIONS, 'quote', 'coupon', 'negative'];
/** Each quote's contract is valued over every earlier rate, so the work grows as the square of this. */
const MOST_QUOTES = 40;

const SHORTEST_MONTH = 28;

type QuotesCase = LiveCase<typeof bootstrapFunction> | LiveCase<typeof workedTable>;

/** The add-in refuses a quote of exactly 0, which is how Excel may deliver a blank. */
const notZero = (type: ValueType<number>): ValueType<number> => ({
  ...type,
  read(cell, context) {
    if (cell === 0) throw refusal(context, 'a quote is exactly 0.');
    return type.read(cell, context);
  },
});

/** Each quote has pieces of its own, so that its term may be retyped to any other between its neighbours. */
function pillarsOf(call: QuotesCase, { ladder }: Calibration, recovery: Expression): LivePillar[] {
  const { options } = call;
  if (ladder.order.length > MOST_QUOTES) throw needsAddInFor(`over ${MOST_QUOTES} quotes`);
  const given = call.points('terms', 'quotes', notZero(typeOfQuote(options.quote)));
  given.sort((a, b) => a.index - b.index);
  const market = { schedule: scheduleOf(call), discount: call.discount() };
  const maturities = ladder.order.map((index) => market.schedule.maturityOf(given[index].term));
  const quotes = ladder.order.map((index, i) => {
    const years = roomFor(
      call.workings,
      ladder.pillars[Math.min(i + 1, maturities.length - 1)].schedule.maturity,
    );
    const cuts = maturities.slice(0, i).map(({ time }) => time);
    return {
      label: `quote ${i + 1}`,
      contract: contractOn(cutPieces(market, maturities[i], { years, cuts })),
      value: given[index].value,
    };
  });
  const coupon = options.coupon === undefined ? undefined : constant(options.coupon);
  return bootstrap(quotes, recovery, { quote: options.quote, coupon, negative: options.negative });
}

const tableForm = liveForm(workedTable, OPTIONS, (call) => {
  const { workings, now, options, tradeDate } = call;
  const conventions = conventionsOf(now.tradeDate, options);
  const calibration = calibrateToCells(now, options);
  const shown = finish(bootstrapTable(calibration, now.recovery, conventions));
  const { term, date } = shown[shown.length - 1];
  if (date !== undefined && civilOf(date).day > SHORTEST_MONTH)
    throw needsAddInFor('a table that ends after the 28th of a month');
  const recovery = call.number('recovery');
  const pillars = pillarsOf(call, calibration, recovery);
  const { pieces } = pillars[0].contract;
  const hazard = fittedCurve(pillars);
  const maturities = pillars.map(({ contract }) => contract.maturity);
  const count = shown.length + (tradeDate === undefined ? 0 : workings.spareRows);
  const rows = paymentRows(pieces, maturities, { years: roomFor(call.workings, term), rows: count });
  const quoted = quotedFigures(pillars);
  const legs = rowLegs(pieces, rows, hazard, quoted);

  const note = 'The discount factor to its payment, and survival to its maturity.';
  const factors = workings.block('Factors of each row', note, [legs.area], () => {
    const table = new WorkTable(workings.sheet, ['Discount', 'Survival'], count, STYLES.working);
    const on = (row: number, header: 'Payment' | 'Time'): string => rows.table.row(row)(header);
    table.fill('Discount', 'factor', (row) => ({
      formula: `EXP(-${pieces.discount.integralTo(on(row, 'Payment'))})`,
    }));
    table.fill('Survival', 'probability', (row) => ({
      formula: `EXP(-${hazard.integralTo(on(row, 'Time'))})`,
    }));
    return table;
  });
  // The add-in gives no row of a curve that it cannot fit to the end.
  const isFitted = workings.step(
    'Every row is valued',
    `ISNUMBER(SUM(${legs.area.body},${factors.area.body}))`,
  );

  return Array.from({ length: count }, (_, row) => {
    const [time, quote] = [rows.table.cell('Time', row), rows.table.cell('Quote', row)];
    const [discount, survival] = [factors.cell('Discount', row), factors.cell('Survival', row)];
    const before = row === 0 ? rows.start : rows.table.cell('Time', row - 1);
    const fall = `(${row === 0 ? `EXP(-${hazard.integralTo(before)})` : factors.cell('Survival', row - 1)}-${survival})`;
    const own = {
      defaultValue: legs.cell('Default value', row),
      annuity: legs.cell('Risky annuity', row),
      accrualOnDefault: legs.cell('Accrual on default', row),
    };
    return rowWhile(`IF(${isFitted},${isInUse(rows, row)},NA())`, {
      Term: time,
      'Market spread': { when: `${quote}>0`, value: quoted.of('Market spread', quote) },
      'Discount factor': discount,
      'Hazard rate': quoted.hazardAt(time),
      Survival: survival,
      'Period default probability': fall,
      'Risky discount factor': `${discount}*${survival}`,
      'Discounted default probability': `${discount}*${fall}`,
      'Premium sum': `SUMPRODUCT(${factors.span('Discount', 0, row + 1)}*${factors.span('Survival', 0, row + 1)})`,
      Protection: protectionOf(own, recovery),
      'Par spread': parSpread(own, recovery),
      'Conditional default probability': `1-EXP(${hazard.integralTo(before)}-${hazard.integralTo(time)})`,
      'Risky annuity': own.annuity,
      'Accrual on default': own.accrualOnDefault,
      Date: tradeDate === undefined ? undefined : rows.table.cell('Date', row),
    });
  });
});

export const BOOTSTRAP_FORMS = [
  tableForm,

  liveForm(bootstrapFunction, OPTIONS, (call) => {
    const recovery = call.number('recovery');
    const pillars = pillarsOf(call, calibrateToCells(call.now, call.options), recovery);
    // The add-in gives no row of a curve that it cannot fit to the end.
    const ifFitted = (figure: Expression): string =>
      `IF(ISNUMBER(${pillars.at(-1)?.survival}),${figure},NA())`;
    return pillars.map((pillar) => {
      const { time, date } = pillar.contract.maturity;
      return {
        Term: ifFitted(time),
        'Hazard rate': ifFitted(pillar.hazard),
        Survival: ifFitted(pillar.survival),
        'Default probability': ifFitted(`1-${pillar.survival}`),
        'Par spread': ifFitted(parSpread(pillar, recovery)),
        Date: date === undefined ? undefined : ifFitted(date),
      };
    });
  }),
];
