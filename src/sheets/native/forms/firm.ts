import { fittedMerton, merton, mertonRow } from '../../../functions/firm/merton';
import { mertonFit, mertonValues } from '../blocks/merton';
import { liveForm } from '../liveForm';

export const FIRM_FORMS = [
  liveForm(merton, [], (call) => {
    const rate = call.number('rate');
    const firm = {
      assets: call.number('assets'),
      debt: call.number('debt'),
      maturity: call.time('maturity'),
      volatility: call.number('volatility'),
      rate,
      payout: call.number('payout'),
      drift: call.number('drift', rate),
    };
    return mertonRow(mertonValues(call.workings, firm));
  }),

  liveForm(fittedMerton, [], (call) => {
    const rate = call.number('rate');
    const given = { debt: call.number('debt'), maturity: call.time('maturity'), rate };
    const { assets, volatility } = mertonFit(call.workings, {
      ...given,
      equity: call.number('equity'),
      equityVolatility: call.number('equityVolatility'),
    });
    const firm = { ...given, assets, volatility, payout: 0, drift: call.number('drift', rate) };
    return {
      Assets: assets,
      'Asset volatility': volatility,
      ...mertonRow(mertonValues(call.workings, firm)),
    };
  }),
];
