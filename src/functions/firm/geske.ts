import { oneOf, option } from '../../read/values/choice';
import { nonNegativeNumber } from '../../read/values/numbers';
import { readPoints } from '../../read/table/points';
import { years } from '../../read/values/terms';
import { demand, InputError } from '../../engine/errors';
import { valueGeske } from '../../engine/firm/geske';
import { cumulativeProbabilities } from '../../engine/firm/lattice';
import { column } from '../examples';
import { declare } from '../runner/declaration';
import { paired } from '../runner/parameter';
import { Block, ON_REQUEST, record } from '../runner/result';
import {
  assets,
  DEBT_FIELD,
  DEFAULT_FIELD,
  EQUITY_FIELD,
  rate,
  SPREAD_FIELD,
  volatility,
} from './parameters';

export const geske = declare({
  name: 'FIRM.GESKE',
  summary: 'Values debt with any number of payments, with equity as a compound option on the assets.',
  formula:
    'Working back from the last date, a payment is made if the assets are above the critical value at which the equity in what follows is worth that payment. Debt = V − E.',
  notes: [
    'Payments are funded by new equity, so the assets do not fall, and creditors take all the assets on default.',
    'It is solved by quadrature rather than multivariate normals, for up to 1,000 payments. One payment gives Merton’s model.',
  ],
  source: 'Geske (1977)',
  parameters: {
    assets,
    terms: paired(years, 'When the payments fall due, in any order.'),
    payments: paired(nonNegativeNumber, 'The amounts due; the last includes the principal.'),
    volatility,
    rate,
  },
  options: [
    option(
      'show',
      oneOf(['payments']),
      'Gives a table of Term, Payment, Critical assets, Survival and Default probability.',
    ),
  ],
  result: record({
    Equity: EQUITY_FIELD,
    Debt: DEBT_FIELD,
    Spread: SPREAD_FIELD,
    'Default probability': { ...DEFAULT_FIELD, ...ON_REQUEST },
  }),
  example: {
    args: [100, column(1, 2, 3), column(5, 5, 75), 0.25, 0.05],
    gives: { Equity: 29.3139, Debt: 70.6861, Spread: 0.0155158 },
  },
  *run(args, { show }) {
    const due = readPoints(args.terms, [[args.payments, nonNegativeNumber]]).filter(
      ({ values }) => values[0] > 0,
    );
    if (due.length === 0) throw new InputError('payments', 'needs an amount above 0.');
    const [times, payments] = [due.map(({ time }) => time), due.map(({ values }) => values[0])];
    demand(times[0] > 0, 'terms', times[0], 'above 0');
    const values = yield* valueGeske({ ...args, times, payments });
    const defaulted = cumulativeProbabilities(values.defaultByDate);
    if (show) {
      const rows = times.map((time, k) => [
        time,
        payments[k],
        values.criticalAssets[k],
        1 - defaulted[k],
        defaulted[k],
      ]);
      return new Block(
        [['Term', 'Payment', 'Critical assets', 'Survival', 'Default probability'], ...rows],
        true,
      );
    }
    return {
      Equity: values.equity,
      Debt: values.debt,
      Spread: values.spread,
      'Default probability': defaulted.at(-1),
    };
  },
});
