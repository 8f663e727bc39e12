import { contains, parseArea } from '../../src/sheets/address';

export const cellAt = (plan, address) => plan.cells.find((cell) => contains(parseArea(address), cell));
