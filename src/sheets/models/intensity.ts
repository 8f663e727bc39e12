import type { Work } from '../../engine/work';
import { fittedCir } from '../../functions/intensity/fitCir';
import type { Spill } from '../builder/spill';
import { numberField, recoveryField, sourced, spreadColumn, termColumn, type InputTable } from './inputs';
import type { ModelSheet } from './modelSheet';
import { ratesInput, type Rates } from './rates';

export interface IntensityInputs {
  /** Par spreads, by terms in years. */
  readonly quotes: readonly { readonly term: number; readonly spread: number; readonly source?: string }[];
  /** Of mean reversion. */
  readonly speed: number;
  readonly volatility: number;
  readonly discount: Rates;
  readonly recovery: number;
}

export const quotesInput = (quotes: IntensityInputs['quotes']): InputTable => ({
  title: 'CDS par spreads',
  columns: [
    termColumn(
      'Term',
      quotes.map(({ term }) => term),
    ),
    sourced(
      spreadColumn(
        'Spread',
        quotes.map(({ spread }) => spread),
      ),
      quotes.map(({ source }) => source),
    ),
  ],
});

/** A CIR default intensity, fitted to CDS quotes. */
export function* intensityModel(
  sheet: ModelSheet,
  inputs: IntensityInputs,
): Work<{ fit: Spill<typeof fittedCir> }> {
  const { quotes, ...given } = sheet.inputs({
    quotes: quotesInput(inputs.quotes),
    speed: numberField('Speed', inputs.speed, 'number'),
    volatility: numberField('Volatility', inputs.volatility, 'rate'),
    discount: ratesInput(inputs.discount),
    recovery: recoveryField(inputs.recovery),
  });
  const args = { terms: quotes.columnAt(0), quotes: quotes.columnAt(1), ...given };
  const fit = yield* sheet.section('The fit', fittedCir, args);
  const spreads = yield* sheet.section('Spreads', fittedCir, args, { show: 'fit' }, 'spread');
  sheet.headline('Start (today)', fit.field('Start'), 'rate');
  sheet.headline('Level (long run)', fit.field('Level'), 'rate');
  sheet.plot({
    title: 'Par spread',
    across: 'Term in years',
    x: spreads.headed('Term'),
    format: 'spread',
    series: [
      { label: 'Model', y: spreads.headed('Model spread') },
      { label: 'Market', y: spreads.headed('Market spread'), shape: 'points' },
    ],
  });
  return { fit };
}
