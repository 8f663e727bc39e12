import { field } from '../runner/result';

/** The columns that make a table a valid `hazard`. */
export const HAZARD_FIELDS = {
  Term: field('years', 'In years; with a tradeDate, (Date − trade date)/365.', { synonyms: ['Tenor'] }),
  'Hazard rate': field('rate', 'The default intensity up to this term, from the one before.', {
    synonyms: ['Hazard'],
  }),
  Survival: field('probability', 'Q, the probability of no default by this term.', {
    synonyms: ['Survival probability'],
  }),
  'Default probability': field('probability', '1 − Q, the probability of default by this term.', {
    synonyms: ['PD'],
  }),
};

export const DATE_FIELD = field('date', 'The date of the term, with a tradeDate.');
