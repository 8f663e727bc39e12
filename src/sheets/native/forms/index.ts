import type { LiveForm } from '../liveForm';
import { BOOTSTRAP_FORMS } from './bootstrap';
import { cashflowsForm } from './cashflows';
import { CDS_FORMS } from './cds';
import { CURVE_FORMS } from './curves';
import { FIRM_FORMS } from './firm';

export const FORMS: readonly LiveForm[] = [
  ...CURVE_FORMS,
  ...BOOTSTRAP_FORMS,
  ...CDS_FORMS,
  cashflowsForm,
  ...FIRM_FORMS,
];
