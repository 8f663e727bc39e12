// Excel's Solver keeps a sheet's model in hidden names of that sheet. No reference lists them: the codes are those of
// LibreOffice's SolverSettings.hxx, and the rest are as Excel saves them.
import { addressOnSheet } from '../sheets/address';
import type { Area, SheetPlan } from '../sheets/plan';

const MINIMISE = 2;
const [EQUAL, AT_LEAST] = [2, 3];
const [YES, NO] = [1, 2];
const GRG_NONLINEAR = 1;
const CENTRAL_DIFFERENCES = 2;
const NO_LIMIT = 2_147_483_647;

/** Scaling divides a miss by its size at the start, so the precision is a tenth of the usual. */
const SEARCH = { eng: GRG_NONLINEAR, lin: NO, scl: YES, drv: CENTRAL_DIFFERENCES, pre: 1e-7, msl: NO };

/** Solver's own defaults, which Excel always saves. */
const USUAL = {
  ver: 3,
  val: 0,
  cvg: 0.0001,
  est: 1,
  nwt: 1,
  sho: NO,
  itr: NO_LIMIT,
  tim: NO_LIMIT,
  mip: NO_LIMIT,
  nod: NO_LIMIT,
  mni: 30,
  mrt: 0.075,
  rbv: YES,
  rlx: NO,
  rsd: 0,
  ssz: 100,
  tol: 0.01,
};

/** Whether a name is part of a Solver model, ours or the user's, and so hidden. */
export const isSolverName = (name: string, isOfOneSheet: boolean): boolean =>
  isOfOneSheet && /^solver_[a-z_]+\d*$/.test(name);

/** Without an exponent, as Excel saves it. */
const inFull = (value: number): string =>
  value.toLocaleString('en-US', { useGrouping: false, maximumFractionDigits: 20 });

export function solverNames({
  name: sheet,
  solver,
}: SheetPlan): { name: string; formula: string; sheet: string }[] {
  if (!solver) return [];
  const { objective, changing, misses, lowest } = solver;
  const settings: Record<string, number | Area> = {
    opt: objective,
    typ: MINIMISE,
    adj: changing,
    lhs1: misses,
    rel1: EQUAL,
    rhs1: 0,
    ...(lowest === undefined
      ? { num: 1, neg: NO }
      : { num: 2, neg: YES, lhs2: changing, rel2: AT_LEAST, rhs2: lowest }),
    ...SEARCH,
    ...USUAL,
  };
  return Object.entries(settings).map(([key, value]) => ({
    name: `solver_${key}`,
    formula: typeof value === 'number' ? inFull(value) : addressOnSheet(sheet, value),
    sheet,
  }));
}
