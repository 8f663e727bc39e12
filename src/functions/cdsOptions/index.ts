import { cdsOption, impliedVol } from './cdsOption';
import { spreadOption } from './spreadOption';

export const CDS_OPTION_FUNCTIONS = [cdsOption, impliedVol, spreadOption];
