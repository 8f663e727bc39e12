import { BASIS_POINT } from '../../../engine/cds/cs01';
import { scheduleFor } from '../../../engine/cds/contract';
import { PREMIUM_DAYS_PER_YEAR } from '../../../engine/cds/standardSchedule';
import { RECOVERY_STEP } from '../../../engine/cds/ticket';
import type { Term } from '../../../engine/dates/term';
import { maturity, quotedSpread, upfront } from '../../../functions/cds/flatQuote';
import { annuity, binarySpread, parSpreadFunction, protection, value } from '../../../functions/cds/legs';
import { ticket } from '../../../functions/cds/ticket';
import { conventionsOf, type CONTRACT_OPTIONS } from '../../../functions/options';
import type { OptionsOf } from '../../../functions/runner/declaration';
import { typeOfQuote } from '../../../read/schemas/quotes';
import { anyPrice } from '../../../read/values/money';
import { within } from '../../../read/values/numbers';
import { fitFlat } from '../blocks/cds/hazardSolver';
import { cleanValue, parSpread, protectionOf, valueLegs, type LiveLegs } from '../blocks/cds/legs';
import { cellsOf, contractOn, cutPieces, roomFor, type Contract } from '../blocks/cds/pieces';
import { LiveSchedule } from '../blocks/cds/schedule';
import type { LiveCurve } from '../blocks/curve';
import { maturityDate } from '../blocks/dates';
import type { Expression } from '../formulas';
import type { LiveCase } from '../liveCase';
import { liveForm } from '../liveForm';
import { DISCOUNT_OPTIONS, HAZARD_OPTIONS } from './curves';

export const SCHEDULE_OPTIONS = ['frequency', 'legs', 'calendar', 'roll', 'start', ...DISCOUNT_OPTIONS];
export const ON_A_CURVE = [...SCHEDULE_OPTIONS, ...HAZARD_OPTIONS];

/** A call of any function that schedules a CDS. */
export type ContractCase = Pick<LiveCase, 'workings' | 'tradeDate' | 'discount' | 'hazard'> & {
  readonly options: OptionsOf<typeof CONTRACT_OPTIONS>;
  readonly now: { readonly tradeDate?: number };
};

type TradeCase = ContractCase & {
  readonly now: { readonly maturity: Term };
  term(name: 'maturity'): Expression;
};

export const scheduleOf = ({ workings, tradeDate, options }: ContractCase): LiveSchedule =>
  new LiveSchedule(workings, { ...conventionsOf(undefined, options), tradeDate });

export function contractOf(
  call: TradeCase,
  discount: LiveCurve = call.discount(),
  hazard?: LiveCurve,
): Contract {
  const schedule = scheduleOf(call);
  const now = scheduleFor(call.now.maturity, conventionsOf(call.now.tradeDate, call.options));
  const room = { years: roomFor(call.workings, now.maturity), cuts: cellsOf(hazard?.knots) };
  return contractOn(cutPieces({ schedule, discount }, schedule.maturityOf(call.term('maturity')), room));
}

function legsOf(call: TradeCase): LiveLegs {
  const hazard = call.hazard();
  return valueLegs(contractOf(call, call.discount(), hazard), hazard);
}

export const signed = (side: 'buy' | 'sell', amount: Expression): string =>
  side === 'buy' ? `(${amount})` : `(0-(${amount}))`;

/** A bare price near 1 is in doubt, so the formulas follow none that is so low. */
const plainPrice = within(anyPrice, (price) => price > 2, 'above 2');

const ticketForm = liveForm(ticket, [...SCHEDULE_OPTIONS, 'side', 'quote'], (call) => {
  const { workings, options } = call;
  const [notional, coupon, recovery] = [
    call.number('notional'),
    call.number('coupon'),
    call.number('recovery'),
  ];
  const kind = options.quote;
  const quote = call.numberAs('quote', kind === 'price' ? plainPrice : typeOfQuote(kind));
  const given = kind === 'price' ? `((100-${quote})/100)` : kind === 'upfront' ? quote : undefined;
  const discount = call.discount();
  const contract = contractOf(call, discount);
  const { accrued, maturity: ends, pieces } = contract;
  const fit = fitFlat(
    contract,
    given === undefined ? { coupon: quote } : { coupon, upfront: given },
    recovery,
  );
  // The add-in gives no field of a ticket that it cannot fit.
  const ifFitted = (figure: Expression | undefined): string => `IF(ISNUMBER(${fit.hazard}),${figure},NA())`;
  const points = workings.step('Upfront', ifFitted(given ?? cleanValue(fit, coupon, recovery)), 'rate');
  const spread = workings.step(
    'Quoted spread',
    given === undefined ? ifFitted(quote) : parSpread(fit, recovery),
    'spread',
  );
  const position = (perUnit: string): string => `${notional}*${signed(options.side, perUnit)}`;
  const upfrontAt = (on: Contract, quoted: Expression, recovered: Expression): string =>
    `(${cleanValue(fitFlat(on, { coupon: quoted }, recovered), coupon, recovered)})`;

  return {
    Price: `100-100*${points}`,
    Upfront: points,
    'Quoted spread': spread,
    Principal: position(`${points}`),
    Accrued: ifFitted(`${notional}*${coupon}*${accrued}`),
    'Accrued days': ifFitted(`ROUND(${PREMIUM_DAYS_PER_YEAR}*${accrued},0)`),
    'Cash settlement': position(`${points}-${coupon}*${accrued}`),
    'Spread DV01': () => {
      const raised = workings.step('Quoted spread + 1 bp', `${spread}+${BASIS_POINT}`, 'spread');
      return position(`${upfrontAt(contract, raised, recovery)}-${points}`);
    },
    'IR DV01': () => {
      const [up, down] = [BASIS_POINT, -BASIS_POINT].map((shift) =>
        upfrontAt(contractOf(call, discount.shifted(shift)), spread, recovery),
      );
      return position(`(${up}-${down})/2`);
    },
    'Recovery risk': () => {
      const step = workings.step('Step in recovery', `MIN(${RECOVERY_STEP},(1-${recovery})/2)`, 'rate');
      const [up, down] = ['+', '-'].map((sign) =>
        upfrontAt(
          contract,
          spread,
          workings.step(`Recovery ${sign} step`, `${recovery}${sign}${step}`, 'rate'),
        ),
      );
      return position(`(${up}-${down})/(2*${step})*${RECOVERY_STEP}*EXP(-${pieces.toSettlement})`);
    },
    'Default exposure': position(`1-${recovery}-${points}`),
    'Default probability': `1-EXP(-${fit.hazard}*${ends.time})`,
    'Hazard rate': fit.hazard,
    Maturity: ifFitted(ends.date),
    'Accrual start': ifFitted(pieces.accrualStart),
    'Settlement date': ifFitted(pieces.schedule.settlementDate),
  };
});

export const CDS_FORMS = [
  liveForm(maturity, ['roll'], (call) =>
    maturityDate(call.workings, call.term('tenor'), call.date('tradeDate'), call.options.roll),
  ),

  liveForm(parSpreadFunction, ON_A_CURVE, (call) => parSpread(legsOf(call), call.number('recovery'))),

  liveForm(protection, ON_A_CURVE, (call) => protectionOf(legsOf(call), call.number('recovery'))),

  liveForm(annuity, ON_A_CURVE, (call) => legsOf(call).annuity),

  liveForm(binarySpread, ON_A_CURVE, (call) => parSpread(legsOf(call), 0)),

  liveForm(value, [...ON_A_CURVE, 'side'], (call) =>
    signed(call.options.side, cleanValue(legsOf(call), call.number('coupon'), call.number('recovery'))),
  ),

  liveForm(upfront, [...SCHEDULE_OPTIONS, 'side'], (call) => {
    const [coupon, spread, recovery] = [
      call.number('coupon'),
      call.number('quotedSpread'),
      call.number('recovery'),
    ];
    const legs = fitFlat(contractOf(call), { coupon: spread }, recovery);
    return signed(call.options.side, cleanValue(legs, coupon, recovery));
  }),

  liveForm(quotedSpread, [...SCHEDULE_OPTIONS, 'side'], (call) => {
    const price = {
      coupon: call.number('coupon'),
      upfront: signed(call.options.side, call.number('upfront')),
    };
    const recovery = call.number('recovery');
    return parSpread(fitFlat(contractOf(call), price, recovery), recovery);
  }),

  ticketForm,
];
