import { maturity } from '../../../functions/cds/flatQuote';
import { maturityDate } from '../blocks/dates';
import { liveForm } from '../liveForm';

export const CDS_FORMS = [
  liveForm(maturity, ['roll'], (call) =>
    maturityDate(call.workings, call.term('tenor'), call.date('tradeDate'), call.options.roll),
  ),
];
