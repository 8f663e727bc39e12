import { bootstrap, workedTable } from './bootstrap';

export const CURVE_FUNCTIONS = [bootstrap, workedTable];
