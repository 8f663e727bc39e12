import { annualTable } from './annualTable';
import { compare } from './compare';
import { hullWhite } from './hullWhite';
import { kkm } from './kkm';

export const CDS_MODEL_FUNCTIONS = [hullWhite, kkm, annualTable, compare];
