import { bootstrap as bootstrapFunction, calibrateToCells } from '../../../functions/curves/bootstrap';
import { typeOfQuote } from '../../../read/schemas/quotes';
import { refusal, type ValueType } from '../../../read/context';
import { bootstrap, type LivePillar } from '../blocks/cds/bootstrap';
import { parSpread } from '../blocks/cds/legs';
import { contractOn, cutPieces, roomFor } from '../blocks/cds/pieces';
import type { Expression } from '../formulas';
import { constant } from '../inputs/source';
import type { LiveCase } from '../liveCase';
import { liveForm } from '../liveForm';
import { NoLiveForm } from '../workings';
import { SCHEDULE_OPTIONS, scheduleOf } from './cds';

const OPTIONS = [...SCHEDULE_OPTIONS, 'quote', 'coupon', 'negative'];
/** Each quote's contract is valued over every earlier rate, so the work grows as the square of this. */
const MOST_QUOTES = 40;

/** The add-in refuses a quote of exactly 0, which is how Excel may deliver a blank. */
const notZero = (type: ValueType<number>): ValueType<number> => ({
  ...type,
  read(cell, context) {
    if (cell === 0) throw refusal(context, 'a quote is exactly 0.');
    return type.read(cell, context);
  },
});

/** Each quote has pieces of its own, so that its term may be retyped to any other between its neighbours. */
function pillarsOf(call: LiveCase<typeof bootstrapFunction>, recovery: Expression): LivePillar[] {
  const { now, options } = call;
  const { ladder } = calibrateToCells(now, options);
  if (ladder.order.length > MOST_QUOTES) throw new NoLiveForm(`over ${MOST_QUOTES} quotes have no live form`);
  const given = call.points('terms', 'quotes', notZero(typeOfQuote(options.quote)));
  given.sort((a, b) => a.index - b.index);
  const market = { schedule: scheduleOf(call), discount: call.discount() };
  const maturities = ladder.order.map((index) => market.schedule.maturityOf(given[index].term));
  const quotes = ladder.order.map((index, i) => {
    const years = roomFor(ladder.pillars[Math.min(i + 1, maturities.length - 1)].schedule.maturity);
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

export const BOOTSTRAP_FORMS = [
  liveForm(bootstrapFunction, OPTIONS, (call) => {
    const recovery = call.number('recovery');
    const pillars = pillarsOf(call, recovery);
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
