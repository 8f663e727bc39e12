import { positive, relativeAmount } from '../../read/values/money';
import * as numbers from '../../read/values/numbers';
import * as decimals from '../../read/values/decimals';
import { years } from '../../read/values/terms';
import { one, optional } from '../runner/parameter';
import { field } from '../runner/result';

export const positiveVolatility = numbers.within(decimals.volatility, (x) => x > 0, 'above 0');

export const assets = one(positive(relativeAmount), 'The market value of the firm’s assets.');
export const debt = one(positive(relativeAmount), 'The face value of the debt, in the same money unit.');
export const maturity = one(years, 'When the debt falls due.');
export const volatility = one(positiveVolatility, 'The yearly volatility of the assets.');
export const rate = one(decimals.flatRate, 'The default-free rate, continuously compounded.');

export const FIRM_PARAMETERS = { assets, debt, maturity, volatility, rate };

export const payout = one(decimals.rate, 'The part of the assets paid out each year.');
export const optionalPayout = optional({ ...payout, help: `${payout.help} By default 0.` }, 0);

export const EQUITY_FIELD = field('amount', 'The market value of the equity.');
export const DEBT_FIELD = field('amount', 'The market value of the debt.');
export const SPREAD_FIELD = field('spread', 'The debt’s continuous yield less the default-free one.');
export const DEFAULT_FIELD = field('probability', 'Risk-neutral, by maturity.', { synonyms: ['PD'] });

export const ASSET_FIELDS = {
  Assets: field('amount', 'The implied market value of the assets.'),
  'Asset volatility': field('rate', 'A year.'),
};
