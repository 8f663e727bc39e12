import { mertonModel } from '../models/firm';
import { example } from './example';
import { SLIDES } from './sources';

export const mertonCalibration = example({
  title: 'Merton calibration',
  group: 'Default models',
  summary: 'A firm’s assets from its share price',
  lesson:
    'Merton’s model needs the value of a firm’s assets and their volatility, and nobody can observe either. The stock market shows two other things: the value of the equity, which is a call on the assets, and its volatility, which leverage magnifies. Those two equations fix the two unknowns, and the default probability and recovery follow.',
  source: `Model: Merton (1974); Jones, Mason and Rosenfeld (1984). Published figures: ${SLIDES}.`,
  inputs: { equity: 3, equityVolatility: 0.8, debt: 10, maturity: 1, rate: 0.05 },
  model: mertonModel,
  printed: ({ firm }) => [
    ['Assets', firm.field('Assets'), '12.40'],
    ['Asset volatility', firm.field('Asset volatility'), '21.23%'],
    ['Debt', firm.field('Debt'), '9.40'],
    ['Default probability', firm.field('Default probability'), '12.70%'],
    ['Recovery', firm.field('Recovery'), '90.32%'],
  ],
  cautions: [
    'One formula on the slides divides by leverage. Equity volatility is delta × (assets / equity) × asset volatility, as their own example has it; dividing would make the shares calmer than the assets.',
  ],
});
