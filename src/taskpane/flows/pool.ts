import { correlation, spread } from '../../read/values/decimals';
import { plainNumber } from '../../read/values/numbers';
import { recovery } from '../../read/values/recovery';
import { years } from '../../read/values/terms';
import { runModel } from '../../sheets/models/model';
import { poolModel, type PoolInputs } from '../../sheets/models/pool';
import { discountInputs, RECOVERY } from '../inputs/common';
import { choice, column, field, range, type Texts } from '../inputs/input';
import { readPoolNames, readRates, readTranches } from '../inputs/tables';
import type { Form } from './form';
import { quoteTable } from './quoteTable';

const isListed = ({ pool }: Texts): boolean => pool === 'listed';
const isAlike = (texts: Texts): boolean => !isListed(texts);
const isTranche = ({ product }: Texts): boolean => product === 'tranche';

export const pool: Form = {
  title: 'Basket or tranche',
  summary: 'Correlated defaults in a pool',
  icon: 'layers',
  sheetName: 'Pool',
  about:
    'Equally weighted names in a one-factor Gaussian copula, with quarterly premiums and losses paid mid-period.',
  steps: {
    Names: {
      pool: choice('Pool', { listed: 'Names with their own quotes', alike: 'Names that are all alike' }),
      names: range(
        'CDS par spreads',
        [
          ['Name', '3Y (bp)', '5Y (bp)'],
          ['Alder', 45, 62],
          ['Birch', 70, 95],
          ['Cedar', 98, 124],
          ['Elm', 130, 155],
          ['Fir', 165, 190],
        ],
        {
          hint: 'Any layout of names, tenors and spreads, maybe with recoveries.',
          arrange: quoteTable,
          when: isListed,
        },
      ),
      count: field('Number of names', 'count', '125', { when: isAlike }),
      spread: field('Spread of each', 'spread', '90bp', { when: isAlike }),
    },
    Deal: {
      product: choice('Product', { basket: 'Nth-to-default basket', tranche: 'Tranches' }),
      maturity: field('Maturity', 'years', '5Y'),
      correlation: field('Correlation', 'probability', '30%'),
      ...discountInputs('4%'),
      recovery: { ...RECOVERY, hint: 'Unless the names have their own.' },
      coupon: field('Running coupon', 'spread', '500bp', { hint: 'For the upfronts.', when: isTranche }),
      tranches: range(
        'Tranches',
        [
          ['Attachment', 'Detachment'],
          ['0%', '3%'],
          ['3%', '7%'],
          ['7%', '10%'],
          ['10%', '15%'],
          ['15%', '30%'],
        ],
        {
          columns: [
            column('Attachment', 'probability', /attach|from/i),
            column('Detachment', 'probability', /detach|^to$/i),
          ],
          when: isTranche,
        },
      ),
    },
  },
  fill(given, sheet) {
    const { texts } = given;
    const inputs: PoolInputs = {
      names: isListed(texts)
        ? readPoolNames(given, 'names')
        : { count: given.value('count', plainNumber), spread: given.value('spread', spread) },
      tranches: isTranche(texts)
        ? { points: readTranches(given, 'tranches'), coupon: given.value('coupon', spread) }
        : undefined,
      maturity: given.value('maturity', years),
      correlation: given.value('correlation', correlation),
      discount: readRates(given),
      recovery: given.value('recovery', recovery),
    };
    return runModel(poolModel, inputs, sheet);
  },
};
