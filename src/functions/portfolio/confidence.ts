import { probability } from '../../read/values/decimals';
import { within } from '../../read/values/numbers';
import { one } from '../runner/parameter';

export const confidence = one(
  within(
    { ...probability, accepts: 'a probability such as 99%', zeroIsBlank: true },
    (x) => x >= 0.5 && x <= 1 - 1e-9,
    'from 50% to 99.9999999%, such as 99% for the worst 1%',
  ),
  'The confidence level.',
);
