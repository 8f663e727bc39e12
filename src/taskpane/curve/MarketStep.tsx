import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { isoText } from '../../engine/dates/day';
import type { CurveFit } from '../../sheets/models/curve/fit';
import { hazardChart } from '../../sheets/models/curve/preview';
import { Chart } from '../charts/Chart';
import { Message } from '../components/Message';
import { InputForm } from '../inputs/InputForm';
import { currencyWarning } from './market';
import type { CurveInputs } from './useCurveInputs';

export function MarketStep({ inputs, fit }: { inputs: CurveInputs; fit: CurveFit | undefined }): VNode {
  const { quotes, given, market, settingsNotice } = inputs;
  const chart = useMemo(() => fit && hazardChart(fit), [fit]);
  const [quoted, traded] = [quotes.imported?.date, given.tradeDate];
  const mismatch = market.value && currencyWarning(quotes, market.value.market);
  return (
    <>
      {settingsNotice && <Message tone="info">{settingsNotice}</Message>}
      <InputForm inputs={given.inputs} given={given} problem={market.problem} onChange={inputs.setAnswers} />
      {quoted !== undefined && traded !== undefined && quoted !== traded && (
        <Message tone="warning">The quotes are for {isoText(quoted)}, not for this trade date.</Message>
      )}
      {mismatch && <Message tone="warning">{mismatch}</Message>}
      {chart && <Chart chart={chart} />}
    </>
  );
}
