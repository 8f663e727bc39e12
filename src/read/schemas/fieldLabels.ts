// What people call the single inputs of a trade or a firm.

/** Other labels for each, best first. Units, sides and currencies in a label are no part of it. */
export const FIELD_SYNONYMS: Readonly<Record<string, string>> = {
  Side: 'direction, buy/sell, b/s, buy or sell, protection, position, buyer/seller, way',
  Notional: 'notional amount, nominal, face amount, face value, size, amount',
  'Trade date': 'valuation date, pricing date, as of, as of date, traded, date',
  'Settlement date': 'settle date, settlement, settle, valuation date, pricing date, trade date, as of',
  Maturity:
    'maturity date, scheduled termination date, end date, tenor, term, expiry, time to maturity, horizon, t',
  Horizon: 'term, tenor, years',
  Coupon:
    'running coupon, fixed coupon, standard coupon, coupon rate, fixed rate, cpn, running spread, running',
  'Running coupon': 'coupon, fixed coupon, running spread, running, cpn',
  Currency: 'ccy, curr, crncy',
  'Quoted spread':
    'conventional spread, conv spread, traded spread, trade spread, trd sprd, spread, cds spread, flat spread, par spread',
  'Spread of each': 'spread, index spread, average spread, par spread, cds spread',
  Upfront: 'points upfront, pts upf, puf, upfront points, upfront fee, upfront rate',
  Price: 'clean price, px',
  'Interest rate': 'risk-free rate, risk-free, riskless rate, discount rate, zero rate, rate, rf, r',
  Recovery: 'recovery rate, assumed recovery, rec rate, rec, rr, lgd, loss given default',
  Equity:
    'market value of equity, equity market value, market cap, market capitalisation, market capitalization, mkt cap, market value, equity value',
  'Equity volatility': 'equity vol, stock volatility, share volatility, volatility, vol, sigma',
  Debt: 'face value of debt, debt face value, total debt, face value, total liabilities, liabilities',
  'Short-term debt': 'st debt, current debt, current liabilities, short-term liabilities',
  'Long-term debt': 'lt debt, non-current liabilities, long-term liabilities',
  Shares: 'shares outstanding, share count, number of shares',
  Speed: 'mean reversion, speed of mean reversion, mean reversion speed, kappa',
  Volatility: 'vol, sigma',
  Correlation: 'default correlation, asset correlation, correl, rho',
  'Number of names': 'names, count, pool size',
  'Coupons a year': 'frequency, coupon frequency, coupons per year',
};

/** Other words for the answers of a choice. Long and Short are absent: they are said of protection and of risk. */
export const ANSWER_SYNONYMS: Readonly<Record<string, string>> = {
  'Buy protection':
    'b, buyer, bought, buy prot, buy cds, protection buyer, bought protection, long protection, short risk, pay, pay fixed, payer',
  'Sell protection':
    's, seller, sold, sell prot, sell cds, protection seller, sold protection, short protection, long risk, receive, receive fixed, receiver',
  USD: 'us dollar, us dollars',
  EUR: 'euro, euros',
  GBP: 'sterling',
  JPY: 'yen',
  1: 'annual, yearly',
  2: 'semiannual, sa, half-yearly',
  4: 'quarterly',
  12: 'monthly',
};
