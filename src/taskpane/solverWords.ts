export const WHERE_SOLVER_IS =
  'Solver is under Data in Excel for Windows and Mac. The playground has none: download the workbook, or try values by hand.';

export const UNSOLVED_HINT = `An exercise for Solver, with the answers on a second sheet. ${WHERE_SOLVER_IS}`;
