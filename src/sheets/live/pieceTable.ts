import { isoText } from '../../engine/dates/day';
import { termText } from '../../engine/dates/term';
import { gaussLegendre } from '../../engine/math/quadrature';
import type { Range } from '../builder/range';
import type { SheetBuilder } from '../builder/sheetBuilder';
import { STYLES } from '../builder/style';
import type { Discounting } from './discounting';
import { given, type Expression } from '../native/formulas';
import type { PieceRow } from './pieceRows';
import { WorkTable } from '../native/workTable';

/** With this many points a quarter's integrals are good to 1e-11 up to the solver's highest hazard rate. */
const RULE = gaussLegendre(8);
const POINTS = [...RULE.points];

const LEG_HEADERS = [
  'Cut for',
  'From',
  'To',
  'Accrued',
  'Accruing',
  'Premium due',
  'Paid at',
  'P at payment',
  'Premium × P',
  'P at default',
  'Forward rate',
  'Hazard rate',
  'Q at From',
  'x',
  'E1(x)',
  'E2(x)',
  'Default sum',
  'Accrual sum',
  'Premium sum',
] as const;

type PointGroup = 'Time' | 'Accrued' | 'Weight';
type Header = (typeof LEG_HEADERS)[number] | `${PointGroup} ${number}` | `In ${string}`;

/** What the pieces read from the rest of the sheet. */
export interface PieceInputs {
  readonly discounting: Discounting;
  /** Empty unless the market's inputs will do. */
  readonly marketIsValid: Range;
  /** A quote's hazard rate, the time from which it applies, and survival to then. */
  readonly segmentOf: (quote: number) => { hazard: Range; from: Range; survival: Range };
}

/** Both legs integrated piece by piece in closed form, and the quadrature points that the solver sums over. */
export class PieceTable extends WorkTable<Header> {
  constructor(
    sheet: SheetBuilder,
    private readonly pieces: readonly PieceRow[],
    marks: readonly `In ${string}`[],
  ) {
    const points = (['Time', 'Accrued', 'Weight'] as const).flatMap((group) =>
      POINTS.map((_, i): Header => `${group} ${i + 1}`),
    );
    super(sheet, [...LEG_HEADERS, ...points, ...marks], pieces.length, STYLES.working);
  }

  points(group: PointGroup, from: number, to: number): Range {
    return this.span(`${group} 1`, from, to, POINTS.length);
  }

  fillAll(inputs: PieceInputs): void {
    this.fillSchedule();
    this.fillDiscounting(inputs);
    this.fillLegs(inputs);
    this.fillPoints();
  }

  private fillSchedule(): void {
    const { pieces } = this;
    this.fill('Cut for', 'text', (row) => {
      const { dates, maturity } = pieces[row].contract;
      return dates ? isoText(dates.maturity) : termText(maturity);
    });
    this.fill('From', 'number', (row) => pieces[row].start);
    this.fill('To', 'number', (row) => pieces[row].end);
    this.fill('Accrued', 'factor', (row) => pieces[row].accrued);
    this.fill('Accruing', 'factor', (row) => pieces[row].accruing);
    this.fill('Premium due', 'factor', (row) => pieces[row].premium);
    this.fill('Paid at', 'number', (row) => pieces[row].period.payment);
  }

  private fillDiscounting({ discounting, marketIsValid }: PieceInputs): void {
    const { pieces } = this;
    const { legs } = pieces[0].contract;
    const paysAtOnce = legs === 'exact' || legs === 'continuous';
    const factor = (time: number, written: Expression): { formula: string } =>
      given(marketIsValid, discounting.factorAt(time, written));
    this.fill('P at payment', 'factor', (row, cell) => factor(pieces[row].period.payment, cell('Paid at')));
    this.fill('Premium × P', 'factor', (_, cell) =>
      given(marketIsValid, `${cell('Premium due')}*${cell('P at payment')}`),
    );
    this.fill('P at default', 'factor', (row, cell) => {
      const { start, period } = pieces[row];
      if (paysAtOnce) return factor(start, cell('From'));
      const time = legs === 'mid' ? (period.start + period.end) / 2 : period.payment;
      return factor(time, time);
    });
    // A payment that waits for the middle or the end of its period does not depend on the moment of default.
    this.fill('Forward rate', 'rate', (row) =>
      paysAtOnce ? given(marketIsValid, discounting.forwardAt((pieces[row].start + pieces[row].end) / 2)) : 0,
    );
  }

  private fillLegs({ segmentOf }: PieceInputs): void {
    const { pieces } = this;
    type Cells = (header: Header) => string;
    const length = (cell: Cells): string => `(${cell('To')}-${cell('From')})`;
    const derive = (header: Header, formulaOf: (cell: Cells, piece: PieceRow) => string): void =>
      this.fill(header, 'factor', (row, cell) => given(cell('Hazard rate'), formulaOf(cell, pieces[row])));
    const sum = (header: Header, termOf: (cell: Cells) => string): void =>
      derive(header, (cell, { previous }) =>
        previous === undefined ? termOf(cell) : `${this.row(previous)(header)}+${termOf(cell)}`,
      );
    const exposure = (cell: Cells): string => `${cell('P at default')}*${cell('Q at From')}*${length(cell)}`;

    this.fill('Hazard rate', 'rate', (row) => ({ formula: `${segmentOf(pieces[row].quote).hazard}` }));
    derive('Q at From', (cell, { quote }) => {
      const { from, survival } = segmentOf(quote);
      return `${survival}*EXP(-${cell('Hazard rate')}*(${cell('From')}-${from}))`;
    });
    derive('x', (cell) => `(${cell('Hazard rate')}+${cell('Forward rate')})*${length(cell)}`);
    // Both quotients lose their digits near 0, where their series take over.
    derive('E1(x)', (cell) => {
      const x = cell('x');
      return `IF(ABS(${x})<0.01,1-${x}/2+${x}^2/6-${x}^3/24+${x}^4/120-${x}^5/720,(1-EXP(-${x}))/${x})`;
    });
    derive('E2(x)', (cell) => {
      const x = cell('x');
      return `IF(ABS(${x})<0.01,1/2-${x}/3+${x}^2/8-${x}^3/30+${x}^4/144,(${cell('E1(x)')}-EXP(-${x}))/${x})`;
    });
    sum('Default sum', (cell) => `${cell('Hazard rate')}*${exposure(cell)}*${cell('E1(x)')}`);
    sum('Accrual sum', (cell) => {
      const owed = `${cell('Accrued')}*${cell('E1(x)')}+${cell('Accruing')}*${cell('E2(x)')}`;
      return `${cell('Hazard rate')}*${exposure(cell)}*(${owed})`;
    });
    sum('Premium sum', (cell) =>
      pieces[0].contract.legs === 'continuous'
        ? `${exposure(cell)}*${cell('E1(x)')}`
        : `${cell('Premium × P')}*${cell('Q at From')}*EXP(-${cell('Hazard rate')}*${length(cell)})`,
    );
  }

  private fillPoints(): void {
    const { pieces } = this;
    POINTS.forEach((point, i) => {
      const time: Header = `Time ${i + 1}`;
      this.fill(time, 'number', (row) => pieces[row].start + point * (pieces[row].end - pieces[row].start));
      this.fill(`Accrued ${i + 1}`, 'number', (row) => pieces[row].accrued + point * pieces[row].accruing);
      this.fill(`Weight ${i + 1}`, 'factor', (_, cell) => {
        const factor = `${cell('P at default')}*EXP(-${cell('Forward rate')}*(${cell(time)}-${cell('From')}))`;
        return given(cell('P at default'), `${RULE.weights[i]}*(${cell('To')}-${cell('From')})*${factor}`);
      });
    });
  }
}
