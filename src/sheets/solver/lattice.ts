import { curveFromIntegrals } from '../../engine/curves/curve';
import { fitLattice } from '../../engine/intensity/lattice';
import type { Work } from '../../engine/work';
import type { Range } from '../builder/range';
import type { SheetBuilder } from '../builder/sheetBuilder';
import { STYLES, type SheetFormat } from '../builder/style';
import { BASIS_POINTS, tidy } from '../models/inputs';
import { latticeModel, type LatticeInputs } from '../models/lattice';
import { ModelSheet } from '../models/modelSheet';
import { inputCases } from '../native/formulas';
import { WorkTable } from '../native/workTable';
import { checkCount, FIRST_GUESS, type Exercise, type ExerciseCells } from './exercise';

/** A lattice with a step a year. */
export interface LatticeTargets {
  /** To the end of each year. */
  readonly survival: readonly number[];
  readonly spacing: number;
  readonly reversion: number;
}

const HEADERS = ['Step', 'Market survival', 'Lowest intensity', 'Lattice survival', 'Miss (bp)'] as const;

/** A column per step and a row per number of moves up, with the lowest nodes along the foot. */
class Triangle {
  private readonly area: Range;

  constructor(
    private readonly sheet: SheetBuilder,
    heading: string,
    note: string,
    private readonly steps: number,
  ) {
    this.area = sheet
      .heading(heading)
      .note(note)
      .reserve(steps + 1, steps + 1);
    sheet.put(this.area, 'Up-moves/step', 'text', STYLES.header);
    for (let i = 0; i < steps; i++) {
      sheet.put(this.area.cell(0, i + 1), i, 'count', STYLES.header);
      sheet.put(this.movesUp(i), i, 'count', STYLES.total);
    }
  }

  /** Empty cells are not among the nodes. */
  get nodes(): Range {
    return this.area.body.columnAt(1, this.steps);
  }

  movesUp(ups: number): Range {
    return this.area.cell(this.steps - ups);
  }

  at(step: number, ups: number): string {
    return this.movesUp(ups).cell(0, step + 1).relative;
  }

  column(step: number): string {
    return this.nodes.columnAt(step).slice(this.steps - step - 1).relative;
  }

  fill(format: SheetFormat, formulaAt: (step: number, ups: number) => string): void {
    for (let step = 0; step < this.steps; step++)
      for (let ups = 0; ups <= step; ups++)
        this.sheet.put(this.movesUp(ups).cell(0, step + 1), { formula: formulaAt(step, ups) }, format);
  }
}

function write(sheet: SheetBuilder, targets: LatticeTargets): ExerciseCells {
  const steps = targets.survival.length;
  const spacing = sheet.input('Spacing', targets.spacing, 'rate', 'What a move up adds to the intensity');
  const reversion = sheet.input(
    'Reversion level',
    targets.reversion,
    'rate',
    'Where up and down are equally likely',
  );
  const table = new WorkTable(sheet.skip(), HEADERS, steps, STYLES.value);
  const [intensity, up, down, reach] = [
    [
      'Intensity at each node',
      'λ = the step’s lowest intensity + spacing × moves up. A default in the year has the probability d = 1 − exp(−λ).',
    ],
    ['Probability of moving up', 'reversion/(λ + reversion) − d/2, which includes survival.'],
    ['Probability of moving down', 'What default and a move up leave. It adds no move up.'],
    [
      'Probability of reaching each node',
      'Pushed forward from step 0. Survival through a step is the sum of these times 1 − d.',
    ],
  ].map(([heading, note]) => new Triangle(sheet, heading, note, steps));

  intensity.fill(
    'rate',
    (step, ups) => `${table.cell('Lowest intensity', step)}+${spacing}*${intensity.movesUp(ups)}`,
  );
  up.fill('probability', (step, ups) => {
    const here = intensity.at(step, ups);
    return `${reversion}/(${here}+${reversion})-(1-EXP(-${here}))/2`;
  });
  down.fill('probability', (step, ups) => `EXP(-${intensity.at(step, ups)})-${up.at(step, ups)}`);
  reach.fill('probability', (step, ups) => {
    const from = (move: Triangle, node: number): string[] =>
      node >= 0 && node < step ? [`${reach.at(step - 1, node)}*${move.at(step - 1, node)}`] : [];
    return [...from(up, ups - 1), ...from(down, ups)].join('+') || '1';
  });

  table.fill('Step', 'count', (step) => step);
  table.fill('Market survival', 'probability', (step) => tidy(targets.survival[step]), STYLES.input);
  table.fill('Lowest intensity', 'rate', () => null);
  table.fill('Lattice survival', 'probability', (step) => ({
    formula: `SUMPRODUCT(${reach.column(step)},EXP(-${intensity.column(step)}))`,
  }));
  table.fill('Miss (bp)', 'number', (_, cell) => ({
    formula: `${BASIS_POINTS}*(${cell('Lattice survival')}-${cell('Market survival')})`,
  }));
  return {
    changing: table.span('Lowest intensity'),
    misses: table.span('Miss (bp)'),
    problems: [
      ...inputCases(spacing, 'the spacing', `${spacing}<0`, '0 or more'),
      ...inputCases(reversion, 'the reversion level', `${reversion}<=0`, 'above 0'),
      [`IFERROR(MIN(${up.nodes},${down.nodes}),0)<0`, 'A move has a negative probability'],
    ],
  };
}

/** The levels at which an intensity lattice has the market's survival. */
export function* latticeExercise(targets: LatticeTargets): Work<Exercise> {
  const { survival } = targets;
  checkCount(survival.length, 'years');
  const hazard = curveFromIntegrals(
    survival.map((_, step) => step + 1),
    survival.map((alive) => -Math.log(alive)),
  );
  const steps = yield* fitLattice(hazard, survival.length, { ...targets, step: 1 });
  return {
    title: 'Intensity lattice',
    sheetName: 'Lattice exercise',
    task: 'Find each yearly step’s lowest intensity, in orange, at which survival through that step is the market’s.',
    unknowns: steps.map(({ level }) => ({ start: FIRST_GUESS, answer: level, format: 'rate' })),
    lowest: 0,
    write: (sheet) => write(sheet, targets),
  };
}

/** The same, for the survival that CDS quotes imply. */
export function* quotedLatticeExercise(inputs: LatticeInputs): Work<Exercise> {
  const fitted = new ModelSheet('Fit');
  const { fit } = yield* latticeModel(fitted, inputs);
  return yield* latticeExercise({ ...inputs, survival: fitted.numbersIn(fit.field('Survival')) });
}
