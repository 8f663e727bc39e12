import { Copula } from '../../../src/engine/portfolio/copula';
import { factorRule } from '../../../src/engine/portfolio/factorRule';
import { recoveryIntercept } from '../../../src/engine/portfolio/randomRecovery';
import { finish } from '../../../src/engine/work';
import { caseNamed } from '../../support/cases';
import { expectClose } from '../../support/worksheet';

test('the intercept that keeps the expected loss is the reference one', () => {
  const { inputs, expected } = caseNamed('tranche-random-recovery');
  const copula = new Copula(inputs.rho);
  const threshold = copula.threshold(-Math.expm1(-inputs.hazard * inputs.maturity));
  const rule = finish(factorRule(copula, [{ threshold, count: 1 }]));
  const intercept = recoveryIntercept(
    { threshold, recovery: inputs.recovery },
    inputs.recovery_slope,
    copula,
    rule,
  );
  expectClose(intercept, expected.recovery_intercept_at_maturity, { rel: 1e-9 });
});
