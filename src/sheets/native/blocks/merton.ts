// Merton (1974): equity as a call on the firm's assets, and the assets that the equity implies.
import type { MertonFirm, MertonValues } from '../../../engine/firm/merton';
import type { ObservedFirm } from '../../../engine/firm/fitMerton';
import type { Range } from '../../builder/range';
import { STYLES } from '../../builder/style';
import type { Expression } from '../formulas';
import type { Workings } from '../workings';
import { WorkTable } from '../workTable';

type InFormulas<T> = Readonly<Record<keyof T, Expression>>;

/** Beyond this N(−d) nears underflow, and the series is exact to rounding. */
const FAR_TAIL = 30;
/** The bracket is seldom wider than 1,000, so this leaves under 1e-15. */
const BISECTIONS = 60;
const LOWEST_D2 = -30;

/** N(−d)/φ(d), by its asymptotic series far out. */
function millsRatio(workings: Workings, label: string, d: Range): Range {
  const series = [13, 11, 9, 7, 5, 3, 1].reduce((inner, k) => `(1-${k}/${d}^2*${inner})`, '1');
  const near = `NORMSDIST(-${d})*EXP(MIN(${d}*${d},${FAR_TAIL ** 2})/2)*${Math.sqrt(2 * Math.PI)}`;
  return workings.step(label, `IF(${d}>${FAR_TAIL},${series}/${d},${near})`, 'number');
}

export function mertonValues(workings: Workings, firm: InFormulas<MertonFirm>): InFormulas<MertonValues> {
  const { assets, debt, maturity, volatility, rate, payout, drift } = firm;
  const net = workings.step('Assets net of payouts, W', `${assets}*EXP(-${payout}*${maturity})`, 'amount');
  const safe = workings.step('Discounted debt, K', `${debt}*EXP(-${rate}*${maturity})`, 'amount');
  const deviation = workings.step('Volatility to maturity', `${volatility}*SQRT(${maturity})`, 'rate');
  const d2 = workings.step('d2', `LN(${net}/${safe})/${deviation}-${deviation}/2`, 'number');
  const d1 = workings.step('d1', `${d2}+${deviation}`, 'number');
  // W·φ(d₁) = K·φ(d₂), so that two tails stand in the ratio of their Mills ratios.
  const tails = `${millsRatio(workings, 'Mills ratio at d1', d1)}/${millsRatio(workings, 'Mills ratio at d2', d2)}`;
  const recovery = workings.step(
    'Recovery',
    `IF(${d2}>0,${tails},${net}*NORMSDIST(-${d1})/(${safe}*NORMSDIST(-${d2})))`,
    'probability',
  );
  const loss = workings.step('Expected loss', `NORMSDIST(-${d2})*(1-${recovery})`, 'probability');
  const price = workings.step('Debt over K', `NORMSDIST(${d2})+NORMSDIST(-${d2})*${recovery}`, 'factor');
  const equity = workings.step('Equity', `${net}*NORMSDIST(${d1})-${safe}*NORMSDIST(${d2})`, 'amount');
  const distance = workings.step(
    'Distance to default',
    `${d2}+(${drift}-${rate})*${maturity}/${deviation}`,
    'number',
  );
  return {
    d1,
    d2,
    equity,
    debt: `${safe}*${price}`,
    put: `${safe}*${loss}`,
    spread: `IF(${loss}<1E-6,${loss}*(1+${loss}/2),-LN(${price}))/${maturity}`,
    defaultProbability: `NORMSDIST(-${d2})`,
    recovery,
    equityVolatility: `${volatility}*${net}*NORMSDIST(${d1})/${equity}`,
    distanceToDefault: distance,
    realWorldProbability: `NORMSDIST(-${distance})`,
  };
}

/** With e = E/K, a trial d₂ fixes σ√T = σ_E·√T·e/(e + N(d₂)), which leaves one equation to bisect. */
export function mertonFit(
  workings: Workings,
  { equity, debt, maturity, equityVolatility, rate }: InFormulas<Omit<ObservedFirm, 'drift'>>,
): { assets: Range; volatility: Range } {
  const safe = workings.step('Discounted debt, K', `${debt}*EXP(-${rate}*${maturity})`, 'amount');
  const e = workings.step('Equity over K', `${equity}/${safe}`, 'number');
  const v = workings.step('Equity volatility to maturity', `${equityVolatility}*SQRT(${maturity})`, 'rate');
  const note =
    'Each row halves the range that holds d2. The miss is ln(assets ÷ K) by the value of the equity, less the same by the definition of d2.';
  const last = workings.block('Assets from the equity', note, [e, v], () => {
    const headers = ['Low', 'High', 'd2', 'Volatility to maturity', 'Miss'] as const;
    const table = new WorkTable(workings.sheet, headers, BISECTIONS, STYLES.working);
    const halved = (row: number, ifAbove: 'd2' | 'High', ifBelow: 'Low' | 'd2'): string => {
      const before = table.row(row - 1);
      return `IF(${before('Miss')}>0,${before(ifAbove)},${before(ifBelow)})`;
    };
    table.fill('Low', 'number', (row) => (row === 0 ? LOWEST_D2 : { formula: halved(row, 'd2', 'Low') }));
    table.fill('High', 'number', (row) => ({
      formula: row === 0 ? `LN(1+${e})*(1+${e})/(${v}*${e})` : halved(row, 'High', 'd2'),
    }));
    table.fill('d2', 'number', (_, cell) => ({ formula: `(${cell('Low')}+${cell('High')})/2` }));
    table.fill('Volatility to maturity', 'rate', (_, cell) => ({
      formula: `${v}*${e}/(${e}+NORMSDIST(${cell('d2')}))`,
    }));
    table.fill('Miss', 'residual', (_, cell) => {
      const [d, s] = [cell('d2'), cell('Volatility to maturity')];
      return { formula: `LN((${e}+NORMSDIST(${d}))/NORMSDIST(${d}+${s}))-${s}*(${d}+${s}/2)` };
    });
    return table.row(BISECTIONS - 1);
  });
  const s = workings.step(
    'Fitted volatility to maturity',
    `IF(ABS(${last('Miss')})<1E-12,${last('Volatility to maturity')},NA())`,
    'rate',
  );
  return {
    assets: workings.step('Assets', `${safe}*EXP(${s}*(${last('d2')}+${s}/2))`, 'amount'),
    volatility: workings.step('Asset volatility', `${s}/SQRT(${maturity})`, 'rate'),
  };
}
