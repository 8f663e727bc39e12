import fc from 'fast-check';
import { caseNamed, casesOf, publishedExample } from '../../support/cases';
import { cellsOf, columnsOf, errorOf, expectClose, recordOf, valueOf } from '../../support/worksheet';

const logUniform = (low, high) =>
  fc.integer({ min: 0, max: 1e6 }).map((n) => low * (high / low) ** (n / 1e6));

describe('FIRM.MERTON', () => {
  test('gives the closed form', () => {
    const { inputs, expected, tolerance } = caseNamed('merton');
    const args = [inputs.assets, inputs.face, inputs.maturity, inputs.vol, inputs.rate, null, inputs.drift];
    const labels = {
      d1: 'd1',
      d2: 'd2',
      equity: 'Equity',
      debt: 'Debt',
      put: 'Put',
      spread: 'Spread',
      pd: 'Default probability',
      recovery: 'Recovery',
      equity_vol: 'Equity volatility',
      real_world_pd: 'Real-world default probability',
    };
    for (const key of Object.keys(expected))
      expectClose(valueOf('FIRM.MERTON', ...args, `field=${labels[key]}`), expected[key], tolerance, key);
  });

  test.each(casesOf('merton_curve'))('spreads over maturities: %s', (_, { inputs, expected, tolerance }) => {
    const { assets, face, maturities, vol, rate } = inputs;
    const spreads = cellsOf('FIRM.MERTON', assets, face, maturities, vol, rate, null, null, 'field=Spread');
    expectClose(spreads.flat(), expected.spreads, tolerance);
  });

  // Expected figures from 60-digit arithmetic in mpmath.
  test.each([
    [
      [500, 100, 1, 0.2, 0.03],
      [402.9554466451, 6.592589380892e-18, 2.812169830132e-16, 0.9765569301318, 0.248166393661],
    ],
    [
      [104, 100, 1, 0.008, 0.025],
      [6.469008797167, 4.967185202857e-19, 5.134969785278e-16, 0.9990326748919, 0.1286132120217],
    ],
    [
      [100, 100, 0.01, 0.0006, 0.05],
      [0.04998750208307, 2.754023371662e-20, 3.930869794424e-17, 0.9999929938576, 1.200300025],
    ],
    [
      [20, 100, 1, 0.2, 0.03],
      [1.536531656584e-15, 1.579437912434, 1, 0.2060909067907, 8.239480853134],
    ],
    [
      [10000, 100, 1, 0.1, 0],
      [9900, 0, 0, 0.9978329212692, 0.1010101010101],
    ],
  ])('keeps its relative accuracy in the tails: %j', (args, expected) => {
    const result = recordOf('FIRM.MERTON', ...args);
    const labels = ['Equity', 'Spread', 'Default probability', 'Recovery', 'Equity volatility'];
    expectClose(
      labels.map((label) => result[label]),
      expected,
      { rel: 1e-11 },
    );
  });

  test('a payout acts as smaller assets', () => {
    const paying = recordOf('FIRM.MERTON', 100, 70, 4, 0.3, 0.04, 0.03, 0.09);
    const net = 100 * Math.exp(-0.12);
    expectClose(paying, recordOf('FIRM.MERTON', net, 70, 4, 0.3, 0.04, null, 0.09), { rel: 1e-12 });
    expectClose(paying.Equity + paying.Debt, net, { rel: 1e-13 });
  });

  test('refuses a volatility of 0 or without its unit', () => {
    expect(errorOf('FIRM.MERTON', 100, 70, 1, 0, 0.04)).toMatch(/^volatility: must be above 0/);
    expect(errorOf('FIRM.MERTON', 100, 70, 1, 25, 0.04)).toMatch(/^volatility: 25 has no unit/);
  });
});

describe('FIRM.FITMERTON', () => {
  test('gives the textbook calibration', () => {
    const { inputs, expected, tolerance } = caseNamed('merton-calibration');
    const fit = recordOf(
      'FIRM.FITMERTON',
      inputs.equity,
      inputs.face,
      inputs.maturity,
      inputs.equity_vol,
      inputs.rate,
    );
    const actual = {
      assets: fit.Assets,
      asset_vol: fit['Asset volatility'],
      debt: fit.Debt,
      pd: fit['Default probability'],
      recovery: fit.Recovery,
      spread: fit.Spread,
      d2: fit['Distance to default'],
    };
    expectClose(actual, expected, tolerance);
    const { check } = publishedExample('hull-merton-example-24-3');
    expectClose({ ...actual, assetVol: actual.asset_vol }, check, { abs: 5e-7 });
  });

  test('gives MATLAB’s five firms in one call, to the printed digits', () => {
    const { inputs, published } = publishedExample('matlab-mertonmodel');
    const fit = columnsOf(
      'FIRM.FITMERTON',
      inputs.equity,
      inputs.liability,
      inputs.years,
      inputs.equityVol,
      inputs.rate,
      inputs.drift,
    );
    expectClose(fit['Real-world default probability'], published.pd, { abs: 5e-5 });
    expectClose(fit['Distance to default'], published.distanceToDefault, { abs: 5e-5 });
    expectClose(fit.Assets, published.assets, { abs: 500 });
    expectClose(fit['Asset volatility'][0], published.firstAssetVol, { abs: 5e-5 });
  });

  // Reported against FinancePy, where a scale of a million took the probability from 7.8% to 95.5%.
  test.each([1e-9, 1, 1e6, 1e9, 1e15])('money in units of %d changes nothing', (unit) => {
    const fit = recordOf('FIRM.FITMERTON', 45.63363370957471 * unit, 100 * unit, 1, 0.7306450094667433, 0.05);
    expectClose(
      fit,
      { Assets: 140 * unit, 'Asset volatility': 0.25, 'Default probability': 0.0776745 },
      { rel: 1e-6 },
    );
  });

  // Two-dimensional solvers are reported to stall on such firms.
  test.each([
    ['any firm', logUniform(0.01, 1.2), logUniform(0.05, 1.5), logUniform(0.25, 30)],
    ['banks', logUniform(0.9, 0.995), logUniform(0.002, 0.06), logUniform(0.25, 5)],
    ['firms near default', logUniform(0.98, 2), logUniform(0.15, 1), logUniform(0.5, 5)],
  ])('recovers the assets of %s without a starting guess', (_, leverage, volatility, maturity) => {
    const rate = fc.integer({ min: -1, max: 10 }).map((percent) => percent / 100);
    const property = fc.property(
      leverage,
      volatility,
      maturity,
      rate,
      logUniform(1e-3, 1e13),
      (ratio, vol, years, r, assets) => {
        const firm = recordOf('FIRM.MERTON', assets, ratio * assets, years, vol, r);
        const fit = recordOf(
          'FIRM.FITMERTON',
          firm.Equity,
          ratio * assets,
          years,
          firm['Equity volatility'],
          r,
          null,
          'unit=decimal',
        );
        expectClose(fit, { Assets: assets, 'Asset volatility': vol }, { rel: 1e-9 });
        expectClose(fit, firm, { rel: 1e-8, abs: 1e-300 });
      },
    );
    fc.assert(property, { numRuns: 500 });
  });

  test('finds a firm for any equity and volatility', () => {
    const property = fc.property(
      logUniform(1e-12, 1e6),
      logUniform(0.01, 9),
      logUniform(0.01, 50),
      (equity, vol, years) => {
        const fit = recordOf('FIRM.FITMERTON', equity, 1, years, vol, 0.03);
        expectClose(fit, { Equity: equity, 'Equity volatility': vol }, { rel: 1e-9 });
      },
    );
    fc.assert(property, { numRuns: 500 });
  });
});
