// Workbooks that call every live function in every way. One seed lays a workbook out, and another types its inputs.
import fc from 'fast-check';
import { dayOf } from '../../../../src/engine/dates/day';

export const LIVE_FUNCTIONS =
  `HAZARD.BOOTSTRAP HAZARD.TABLE HAZARD.SURVIVAL HAZARD.DEFAULTPROB HAZARD.FROMSPREAD RATES.CURVE
  RATES.DISCOUNT CDS.MATURITY CDS.PARSPREAD CDS.VALUE CDS.UPFRONT CDS.QUOTEDSPREAD CDS.TICKET FIRM.MERTON
  FIRM.FITMERTON`.split(/\s+/);

function dice(seed) {
  const draws = fc.sample(fc.noBias(fc.integer({ min: 0, max: 999_999 })), { seed, numRuns: 500 });
  const between = (low, high) => low + ((high - low) * draws.pop()) / 1e6;
  return { between, pick: (...choices) => choices[Math.floor(between(0, choices.length))] };
}

/** The constants, by sheet. Their places are the same for every seed. */
export function randomInputs(seed) {
  const { between, pick } = dice(seed);
  const [rate, level] = [between(0.005, 0.07), pick(30, 120, 600) * between(0.8, 1.2)];
  const quarterDate = dayOf(pick(2024, 2025, 2026), pick(3, 6, 9, 12), 20);
  const tradeDate = quarterDate + Math.floor(pick(between(-3, 4), between(4, 88)));
  return {
    'Market data': {
      B1: [[tradeDate], [between(-0.01, 0.08)], [between(0.2, 0.5)]],
      A5: [
        ['Term', 'Spread (bp)'],
        ...[1, 3, 5].map((term) => [term, level * (1 + term * between(0.05, 0.07))]),
      ],
      D5: [
        ['Tenor', 'Rate'],
        ...['6M', '1Y', '2Y', '5Y', '10Y'].map((tenor) => [tenor, rate + between(0, 0.003)]),
      ],
      G5: [['Term', 'Zero rate'], ...[1, 4, 9].map((term) => [term, rate + between(0, 0.01)])],
    },
    Trades: {
      A1: [0, 1, 2].map(() => [
        pick('1Y', '2Y', '3Y', '5Y'),
        pick(0.01, 0.05),
        between(0.003, 0.08),
        between(0.5, 4.9),
        between(20, 900),
      ]),
      G1: [[between(80, 200), between(40, 100), between(0.5, 8), between(0.1, 0.6), between(5, 60)]],
    },
  };
}

/** The formulas and names, and which cells hold amounts on 10 million. */
export function randomLayout(seed) {
  const { pick } = dice(seed);
  const market = (cells) => `'Market data'!${cells}`;
  const names = [
    ['Traded', market('$B$1')],
    ['Recovery', '0.9'],
    ['Recovery', market('$B$3'), 'Trades'],
    ['Recovery', market('$B$3'), 'Curves'],
  ];
  const date = pick(null, 'Traded', market('$B$1'), market('B1'));
  const dated = date ?? '';
  const recovery = () => pick('Recovery', market('$B$3'), '40%', `1-(1-${market('B3')})`);
  const discount = (isDated = date) =>
    pick(
      market('$B$2'),
      market('G5:H8'),
      `${market('B2')}+0.5%`,
      'Curves!A1#',
      ...(isDated && date ? ['Curves!G1#'] : []),
    );
  const options = date ? pick('', '"calendar=NYM"') : pick('', '"annual table"', '"quarterly table"');
  const quotes = pick(`${market('A5:A8')},${market('B5:B8')}`, `${market('A6:A8')},${market('B6:B8')}/10000`);
  const fit = `${quotes},${discount()},${market('B3')},${dated},${options}`;
  names.push([
    'Curve',
    `HAZARD.BOOTSTRAP(${market('$A$5:$A$8')},${market('$B$5:$B$8')},${market('$B$2')},${market('$B$3')},${date ? 'Traded' : ''})`,
  ]);
  const hazard = () => pick('Curves!$M$1#', 'Curve', 'HAZARD.FROMSPREAD(C1,Recovery)', 'C2');
  const terms = pick('A', 'A', 'D');
  const curves = {
    A1: `=RATES.CURVE(${market('G6:G8')},${market('H6:H8')},"Zero rate",${dated})`,
    G1: `=RATES.CURVE(${market('D6:D10')},${market('E6:E10')},"${pick('SOFR', 'ESTR')}",${date ?? 'Traded'})`,
    M1: `=HAZARD.BOOTSTRAP(${fit})`,
    A12: `=HAZARD.TABLE(${fit})`,
  };
  const maturity = (row) => (date ? pick(`A${row}`, `CDS.MATURITY(A${row},Traded)`) : `${terms}${row}`);
  const single = [
    `HAZARD.SURVIVAL(D1,${hazard()},${dated})`,
    `HAZARD.DEFAULTPROB(D2+1,${hazard()},${pick('', 'D2/2')},${dated})`,
    `HAZARD.FROMSPREAD(${pick('C3', 'E3/10000', 'INDEX(C1:C3,2)', 'VLOOKUP(A1,A1:C3,3,FALSE)')},${recovery()})`,
    `RATES.DISCOUNT(D3,${discount()},${dated})`,
    `CDS.MATURITY(A2,Traded)`,
    `CDS.PARSPREAD(${maturity(1)},${hazard()},${discount()},${market('B3')},${dated})`,
    `CDS.VALUE(${maturity(2)},B2,${hazard()},${discount()},${market('B3')},${dated})`,
    `CDS.UPFRONT(${maturity(3)},B3,C3,${discount()},${recovery()},${dated})`,
    `CDS.QUOTEDSPREAD(A1,B1,CDS.UPFRONT(A1,B1,C1,${market('B2')},Recovery,${dated}),${discount()},Recovery,${dated})`,
    `FIRM.MERTON(G1,H1,I1,J1,${market('B2')},,,"field=${pick('Equity', 'Spread', 'Default probability')}")`,
  ];
  const trades = {
    D5: `=CDS.TICKET(10000000,A1,B1,C1,${discount()},${recovery()},Traded)`,
    G5: `=FIRM.FITMERTON(K1,H1,I1,J1+0.2,${market('B2')})`,
    J5: `=CDS.UPFRONT(A1:A3,B1:B3,C1:C3,${discount()},${recovery()},${dated})`,
    K5: `=100*HAZARD.SURVIVAL(D1:D3,${hazard()},${dated})`,
    L5: '=SUM(J5#)+INDEX(Curves!M1#,3,2)',
    L6: '=INDEX(Curve,2,2)',
  };
  single.forEach((call, i) => {
    trades[`A${i + 5}`] = pick(`=${call}`, `=${call}`, `=1+2*${call}`, `=IF(B1>0,${call},"none")`);
  });
  return {
    formulas: { Trades: trades, Curves: curves },
    names,
    isAmount: (place) => /^Trades!E(8|9|1[1-5])$/.test(place),
  };
}

export const sheetsOf = ({ formulas }, inputs) => ({
  ...inputs,
  Trades: { ...inputs.Trades, ...formulas.Trades },
  Curves: formulas.Curves,
});
