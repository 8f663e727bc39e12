import { annualTable } from './annualTable';
import { floater } from './floater';
import { price, recoveryRules } from './price';
import { spreads } from './spreads';
import { tree } from './tree';

export const BOND_FUNCTIONS = [price, recoveryRules, spreads, floater, annualTable, tree];
