// Univer's normal distribution is (1 + erf)/2, which leaves a small default probability no digits: NORMSDIST(-9) is 0.
import type { Injector } from '@univerjs/core';
import {
  IFunctionService,
  NumberValueObject,
  type BaseFunction,
  type BaseValueObject,
} from '@univerjs/engine-formula';
import { normalCdf } from '../../../engine/math/normal';

export function keepNormalTail(injector: Injector): void {
  for (const name of ['NORMSDIST', 'NORM.S.DIST']) {
    const executor = injector.get(IFunctionService).getExecutor(name) as BaseFunction;
    const calculate = executor.calculate.bind(executor);
    executor.calculate = (...args) => {
      const [z, cumulative] = args as (BaseValueObject | undefined)[];
      const isCumulative =
        cumulative === undefined || (!cumulative.isArray() && Number(cumulative.getValue()) === 1);
      if (!z || !isCumulative) return calculate(...args);
      const exact = (value: BaseValueObject): BaseValueObject =>
        value.isNumber()
          ? NumberValueObject.create(normalCdf(Number(value.getValue())))
          : (calculate(value, ...args.slice(1)) as BaseValueObject);
      return z.isArray() ? z.mapValue(exact) : exact(z);
    };
  }
}
