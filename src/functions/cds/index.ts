import { annuity, binarySpread, parSpreadFunction, protection, value } from './legs';

export const CDS_FUNCTIONS = [parSpreadFunction, protection, annuity, binarySpread, value];
