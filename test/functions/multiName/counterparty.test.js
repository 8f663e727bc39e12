import { bivariateNormalCdf } from '../../../src/engine/math/bivariateNormal';
import { normalQuantile } from '../../../src/engine/math/normal';
import { seededRandom } from '../../../src/engine/math/random';
import { STEPPED_HAZARD } from '../../../src/functions/examples';
import { casesOf } from '../../support/cases';
import { columnsOf, errorOf, expectClose, recordOf, valueOf } from '../../support/worksheet';
import { slowTest } from '../../support/runs';

const counterparty = (...args) => recordOf('CDS.COUNTERPARTY', ...args);
const defaultBy = (hazard, time) => -Math.expm1(-hazard * time);

test.each(casesOf('hw_counterparty'))('%s', (_, { inputs, expected, tolerance }) => {
  const { maturity, hazard_reference: hazard, hazard_seller: seller, rho, discount, recovery } = inputs;
  const args = [maturity, hazard, seller, rho, discount, recovery, inputs.reference_coupon];
  const wanted = {
    'Par spread': expected.spread,
    'Safe-seller spread': expected.spread_safe_seller,
    'Joint default probability': expected.joint_pd,
    'Default correlation': expected.default_correlation,
  };
  const found = counterparty(...args);
  expect(Object.keys(found)).toEqual(Object.keys(wanted));
  expectClose(found, wanted, tolerance);
  expectClose(
    valueOf('CDS.COUNTERPARTY', ...args, 'field=Approximate spread'),
    expected.approximate_spread,
    tolerance,
  );
  expectClose(
    columnsOf('CDS.COUNTERPARTY', ...args, 'show=barriers'),
    { 'Reference barrier': expected.barriers_reference, 'Seller barrier': expected.barriers_seller },
    tolerance,
  );
});

test.each([-1, -0.999, -0.5, 0.3, 0.999, 1])(
  'one period at a correlation of %d is bivariate normal',
  (rho) => {
    for (const [hazard, seller] of [
      [0.03, 0.031],
      [0.9, 0.7],
    ]) {
      const [x, y] = [hazard, seller].map((rate) => normalQuantile(defaultBy(rate, 1)));
      const found = counterparty(1, hazard, seller, rho, 0.05, 0.4, null, 'frequency=1');
      expectClose(found['Joint default probability'], bivariateNormalCdf(x, y, rho), { abs: 1e-7 });
    }
  },
);

test.each([2, 2.001, 2.13])(
  'independent names default together by %d years as their product says',
  (maturity) => {
    const joint = defaultBy(0.2, maturity) * defaultBy(0.05, maturity);
    expectClose(counterparty(maturity, 0.2, 0.05, 0, 0.05, 0.4)['Joint default probability'], joint, {
      abs: 1e-7,
    });
  },
);

test.each([25, 45.5])(
  'over %d years, independent names give the spread of a sum over the periods',
  (maturity) => {
    const [hazard, seller] = [0.05, 0.02];
    let [protection, annuity] = [0, 0];
    for (let end = 0.25; end <= maturity; end += 0.25) {
      const alive = Math.exp(-(hazard + seller) * (end - 0.25));
      const claim =
        alive * defaultBy(hazard, 0.25) * (1 - defaultBy(seller, 0.25) / 2) * Math.exp(-0.04 * (end - 0.125));
      protection += 0.6 * claim;
      annuity += 0.25 * (Math.exp(-(hazard + seller + 0.04) * end) + claim / 2);
    }
    expectClose(counterparty(maturity, hazard, seller, 0, 0.04, 0.4)['Par spread'], protection / annuity, {
      abs: 1e-8,
    });
  },
);

// As 1.0 gave them, whose lattice kept its full fineness.
slowTest.each([
  [36, 0.03, 0.015, 0.3, 0.04, 0.01702714836, 0.3147436227],
  [100, 0.02, 0.02, 0.9, 0, 0.007331178963, 0.8229802394],
  [12, 0.1, 0.09, 0.97, 0.04, 0.03946199217, 0.6381473345],
  [24, 0.05, 0.08, -0.8, 0.04, 0.04353099662, 0.5537142073],
  [50, 0.02, 0.021, 0.995, 0.04, 0.005396219274, 0.6228748487],
])('a thinner lattice over %d years loses little', (maturity, hazard, seller, rho, rate, spread, joint) => {
  const found = counterparty(maturity, hazard, seller, rho, rate, 0.4);
  expectClose(found['Par spread'], spread, { abs: 1e-7 });
  expectClose(found['Joint default probability'], joint, { abs: 3e-6 });
});

slowTest('a seller who cannot default sells an ordinary CDS for 40 years too', () => {
  const spread = valueOf('CDS.PARSPREAD', 40, 0.02, 0.05, 0.4, null, 'legs=mid');
  expectClose(counterparty(40, 0.02, 0, 0.7, 0.05, 0.4)['Par spread'], spread, { rel: 1e-6 });
});

test.each([-0.8, 0.97])('a correlation of %d agrees with simulated indices', (rho) => {
  const args = [1, 0.3, 0.25, rho, 0, 0, null];
  const { 'Reference barrier': own, 'Seller barrier': seller } = columnsOf(
    'CDS.COUNTERPARTY',
    ...args,
    'show=barriers',
  );
  const [random, paths] = [seededRandom(3), 100_000];
  let joint = 0;
  for (let path = 0; path < paths; path++) {
    let [x, y, xFell, yFell] = [0, 0, false, false];
    for (let i = 0; i < 4; i++) {
      const shock = random.normal();
      x += shock / 2;
      y += (rho * shock + Math.sqrt(1 - rho * rho) * random.normal()) / 2;
      [xFell, yFell] = [xFell || x < own[i], yFell || y < seller[i]];
    }
    if (xFell && yFell) joint += 1 / paths;
  }
  expectClose(counterparty(...args)['Joint default probability'], joint, {
    abs: 3 * Math.sqrt(joint / paths),
  });
});

test('a seller who cannot default sells an ordinary CDS', () => {
  const spread = valueOf('CDS.PARSPREAD', 2, STEPPED_HAZARD, 0.05, 0.4, null, 'legs=mid');
  const found = counterparty(2, STEPPED_HAZARD, 0, 0.7, 0.05, 0.4);
  expectClose(found, { 'Par spread': spread, 'Safe-seller spread': spread }, { rel: 1e-6 });
  expect(found['Default correlation']).toBeUndefined();
});

test('protection is worthless from a seller who always defaults first', () => {
  const lateRisk = [
    ['Term', 'Hazard rate'],
    [3.5, 0],
    [5, 0.005],
  ];
  expectClose(counterparty(5, lateRisk, 0.2, 0.99, 0.04, 0.4)['Par spread'], 0, { abs: 1e-12 });
});

test('the accrued interest in the claim lowers the payoff by R·c·α/2', () => {
  const [plain, accruing] = [0, 0.1].map(
    (coupon) => counterparty(1, 0.03, 0.02, 0.4, 0.05, 0.4, coupon)['Par spread'],
  );
  expectClose(accruing / plain, (0.6 - (0.4 * 0.1) / 8) / 0.6, { rel: 1e-13 });
});

test.each([
  [[50, 0.03, 0.02, 0.4, 0.05, 0.4, null, 'frequency=12'], /^maturity: makes 600 premium periods/],
  [[5, 0.03, 0.02, 0.4, 0.05, 0.99, 0.2], /^referenceCoupon: is so high/],
  [[5, 0.03, 150, 0.4, 0.05, 0.4], /^sellerHazard: is so high/],
  [[5, 0.03, -0.01, 0.4, 0.05, 0.4, null, 'negative=allow'], /^sellerHazard: survival rises/],
])('refuses %j', (args, message) => expect(errorOf('CDS.COUNTERPARTY', ...args)).toMatch(message));
