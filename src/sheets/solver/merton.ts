import { fitMerton } from '../../engine/firm/fitMerton';
import type { Range } from '../builder/range';
import type { SheetBuilder } from '../builder/sheetBuilder';
import { STYLES, type SheetFormat } from '../builder/style';
import type { MertonInputs } from '../models/firm';
import { BASIS_POINTS } from '../models/inputs';
import { inputCases, type Case } from '../native/formulas';
import { WorkTable } from '../native/workTable';
import type { Exercise, ExerciseCells } from './exercise';
import { rateCases } from './market';

const HEADERS = ['Unknown', 'Value', 'Equation', 'Market', 'Model', 'Miss (bp)'] as const;

/** Solver stops at a formula's error, as the logarithm of 0 is. */
const LOWEST = 0.000001;

/** Solver's steps suit figures near 1, so large assets are sought in these units. */
const UNITS = ['', ' (thousands)', ' (millions)', ' (billions)', ' (trillions)'];

const positiveCases = (cell: Range, subject: string): Case[] =>
  inputCases(cell, subject, `${cell}<=0`, 'above 0');

function write(sheet: SheetBuilder, inputs: MertonInputs, thousands: number): ExerciseCells {
  const debt = sheet.input('Debt', inputs.debt, 'amount', 'F, the face value');
  const maturity = sheet.input('Maturity', inputs.maturity, 'years', 'T, in years');
  const rate = sheet.input('Interest rate', inputs.rate, 'rate', 'r, continuously compounded');
  const table = new WorkTable(sheet.skip(), HEADERS, 2, STYLES.value);
  const [equity, equityVolatility] = [0, 1].map((row) => table.cell('Market', row));
  const [value, volatility] = [0, 1].map((row) => table.cell('Value', row));
  const step = (label: string, formula: string, format: SheetFormat, hint?: string): Range =>
    sheet.labelled(label, { formula }, format, hint);

  sheet.heading('The two equations');
  const assets = thousands === 0 ? value : step('Assets', `${value}*${1000 ** thousands}`, 'amount', 'V');
  const safe = step('Discounted debt', `${debt}*EXP(-${rate}*${maturity})`, 'amount', 'K = F·exp(−rT)');
  const deviation = `${volatility}*SQRT(${maturity})`;
  const d1 = step(
    'd1',
    `LN(${assets}/${safe})/(${deviation})+${deviation}/2`,
    'number',
    'ln(V/K)/(σ√T) + σ√T/2',
  );
  const d2 = step('d2', `${d1}-${deviation}`, 'number', 'd1 − σ√T');
  const model = [
    step(
      'Equity',
      `${assets}*NORMSDIST(${d1})-${safe}*NORMSDIST(${d2})`,
      'amount',
      'V·N(d1) − K·N(d2), a call on the assets',
    ),
    step(
      'Equity volatility',
      `NORMSDIST(${d1})*${volatility}*${assets}/${equity}`,
      'rate',
      'N(d1)·σ·V/E, with the market’s equity E',
    ),
  ];
  sheet.heading('What follows');
  step('Default probability', `NORMSDIST(-${d2})`, 'probability', 'N(−d2), risk-neutral');
  const worth = step(
    'Value of the debt',
    `${assets}*NORMSDIST(-${d1})+${safe}*NORMSDIST(${d2})`,
    'amount',
    'V·N(−d1) + K·N(d2)',
  );
  step('Spread (bp)', `${BASIS_POINTS}*LN(${safe}/${worth})/${maturity}`, 'bp', 'Its yield less r');

  const formatOf = (row: number): SheetFormat => (row === 0 ? 'amount' : 'rate');
  table.fill('Unknown', 'text', (row) => [`Assets, V${UNITS[thousands]}`, 'Asset volatility, σ'][row], {});
  table.fill('Value', 'number', () => null);
  table.fill('Equation', 'text', (row) => ['Equity', 'Equity volatility'][row]);
  table.fill('Market', formatOf, (row) => [inputs.equity, inputs.equityVolatility][row], STYLES.input);
  table.fill('Model', formatOf, (row) => ({ formula: `${model[row]}` }));
  table.fill('Miss (bp)', 'number', (_, cell) => ({
    formula: `${BASIS_POINTS}*(${cell('Model')}/${cell('Market')}-1)`,
  }));
  return {
    changing: table.span('Value'),
    misses: table.span('Miss (bp)'),
    problems: [
      ...positiveCases(debt, 'the debt'),
      ...positiveCases(maturity, 'the maturity'),
      ...rateCases(rate),
      ...positiveCases(equity, 'the equity'),
      ...positiveCases(equityVolatility, 'the equity volatility'),
    ],
  };
}

const roundedUp = (value: number, digits: number): number => {
  const unit = 10 ** (Math.floor(Math.log10(value)) - digits + 1);
  return Number((Math.ceil(value / unit) * unit).toPrecision(digits));
};

/** Merton's two equations. The guesses are the usual ones, which take the debt to be safe, in round figures. */
export function mertonExercise(inputs: MertonInputs): Exercise {
  const { equity, equityVolatility, debt, rate, maturity } = inputs;
  const { assets, volatility } = fitMerton({ ...inputs, drift: rate });
  // From above the answer, where the call is in the money and responds to both unknowns.
  const guess = equity + debt * Math.exp(Math.max(0, -rate * maturity));
  const thousands = Math.max(0, Math.min(Math.floor(Math.log10(guess) / 3), UNITS.length - 1));
  const unit = 1000 ** thousands;
  return {
    title: 'Merton’s model',
    sheetName: 'Merton exercise',
    task: 'Find the firm’s assets and their volatility, in orange, at which its equity has the market’s value and volatility.',
    unknowns: [
      { start: roundedUp(guess / unit, 2), answer: assets / unit, format: 'number' },
      { start: roundedUp((equityVolatility * equity) / guess, 1), answer: volatility, format: 'rate' },
    ],
    lowest: LOWEST,
    write: (sheet) => write(sheet, inputs, thousands),
  };
}
