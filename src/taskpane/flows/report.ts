import type { Grid } from '../../read/grid';
import { InputError } from '../../engine/errors';
import type { Work } from '../../engine/work';
import { functionNamed } from '../../functions/catalogue';
import type { Format } from '../../functions/runner/result';
import { CallRefusal } from '../../sheets/builder/spill';
import { Range, type LabelledRange } from '../../sheets/builder/range';
import { SheetBuilder, type Argument, type Column } from '../../sheets/builder/sheetBuilder';
import { STYLES } from '../../sheets/builder/style';
import type { Taken } from '../../sheets/names';
import type { ChartData, Series } from '../charts/chartData';
import { figure } from '../figures';
import { isDecimalFormat } from '../inputs/entries';
import { inputsInUse, type Inputs, type Texts } from '../inputs/input';
import type { Given } from '../inputs/readAnswers';
import { InputCells } from './inputCells';
import { resultTable, type ResultTable } from './resultTable';

type ChartOfCells = Omit<ChartData, 'x' | 'series'> & {
  readonly x: Range;
  readonly series: readonly (Omit<Series, 'values'> & { readonly y: Range })[];
};

const CHART_SIZE = { rows: 16, columns: 6 };

/** With digits enough that no two labels of an axis are the same. */
function axisFormat(format: Format | undefined, values: readonly number[]): string {
  if (format === 'date') return 'mmm yyyy';
  if (isDecimalFormat(format ?? 'number')) return '0.0##%';
  return values.some((value) => value >= 1000) ? '#,##0' : 'General';
}

/**
 * A flow's results. Each call goes onto the sheet, and the preview is read off
 * the sheet, so that the two cannot disagree. A result that can grow belongs last.
 */
export class Report {
  readonly sheet: SheetBuilder;
  readonly inputs: InputCells;
  readonly texts: Texts;
  readonly headlines: { label: string; text: string }[] = [];
  readonly warnings: string[] = [];
  readonly charts: ChartData[] = [];
  readonly tables: ResultTable[] = [];
  private chartPlace?: Range;

  constructor(
    { sheetName, title, about }: { sheetName: string; title: string; about: string },
    inputs: Inputs,
    given: Given,
    taken: Taken | undefined,
  ) {
    const conventions = inputsInUse(inputs, given.texts).flatMap(([key, input]) => {
      const chosen = input.kind === 'choice' && input.choices.find(({ value }) => value === given.texts[key]);
      return chosen ? [`${input.label}: ${chosen.label}.`] : [];
    });
    this.texts = given.texts;
    this.sheet = new SheetBuilder(sheetName, taken).title(title).note(about).note(conventions.join(' '));
    this.inputs = new InputCells(this.sheet, inputs, given);
  }

  /** `format` is for figures that the function's declaration gives none. */
  *call(title: string, name: string, args: readonly Argument[], format?: Format): Work<LabelledRange> {
    this.open(title, functionNamed(name).result.shape === 'record' && format === undefined);
    const result = yield* this.calling(name, args, format);
    this.tables.push(resultTable(title, name, this.valuesOf(result), format));
    return result;
  }

  /** A call whose result only feeds others. It stands out of the way, and the preview leaves it out. */
  *aside(title: string, name: string, args: readonly Argument[]): Work<LabelledRange> {
    const { row, column } = this.sheet.cursor;
    this.sheet.moveTo({ row, column: column + CHART_SIZE.columns + 1 }).heading(title);
    const result = yield* this.calling(name, args);
    this.sheet.moveTo({ row, column });
    return result;
  }

  /** A call spread over cases, which stand to the left of their results. Constants among them can be retyped. */
  *sweep(
    title: string,
    columns: readonly Column[],
    name: string,
    argsOf: (cases: LabelledRange) => readonly Argument[],
  ): Work<{ cases: LabelledRange; result: LabelledRange }> {
    const { sheet } = this;
    this.open(title, false);
    const { row, column } = sheet.cursor;
    const cases = sheet.table(
      columns.map((each) => (typeof each.values[0] === 'object' ? each : { ...each, style: STYLES.input })),
    );
    sheet.moveTo({ row, column: column + columns.length });
    const result = yield* this.calling(name, argsOf(cases));
    sheet.moveTo({ row: sheet.cursor.row, column });
    const cells = this.valuesOf(new Range({ ...cases, columns: cases.columns + result.columns }));
    this.tables.push(resultTable(title, name, cells, columns[0].format as Format));
    return { cases, result };
  }

  headline(label: string, cell: Range, format: Format): void {
    this.headlines.push({ label, text: figure(this.valuesOf(cell)[0][0], format) });
  }

  /** The sheet has room for one chart; the pane shows every one in `charts`. */
  chart({ x, series, ...texts }: ChartOfCells): void {
    const along = this.numbersIn(x);
    const order = [...along.keys()].sort((a, b) => along[a] - along[b]);
    const inOrder = (values: readonly number[]): number[] => order.map((i) => values[i]);
    const lines = series.map(({ y, ...rest }) => ({ ...rest, values: inOrder(this.numbersIn(y)) }));
    this.charts.push({ ...texts, x: inOrder(along), series: lines });
    this.sheet.chart({
      title: texts.title,
      xTitle: texts.across,
      xFormat: axisFormat(texts.xFormat, along),
      yFormat: axisFormat(
        texts.format,
        lines.flatMap(({ values }) => values),
      ),
      series: series.map(({ label, y }) => ({ name: label, x, y })),
      place: this.chartPlace,
    });
  }

  /** Where the results stand below the inputs, this keeps the chart from pushing them off the screen. */
  placeChartBesideInputs(): void {
    const { beside } = this.inputs;
    if (beside) this.chartPlace = new Range({ ...beside, ...CHART_SIZE });
  }

  valuesOf(cells: Range): Grid {
    return this.sheet.valuesOf(cells);
  }

  numbersIn(cells: Range): number[] {
    return this.valuesOf(cells).map(([cell]) => Number(cell));
  }

  /** The chart goes beside the first result if that is narrow, and otherwise above it. */
  private open(title: string, isNarrow: boolean): void {
    const { sheet } = this;
    if (!this.chartPlace) {
      const { row, column } = sheet.cursor;
      this.chartPlace = new Range({ row: row + 1, column: column + (isNarrow ? 3 : 0), ...CHART_SIZE });
    } else if (!isNarrow) {
      const below = this.chartPlace.row + CHART_SIZE.rows;
      sheet.skip(Math.max(0, below - sheet.cursor.row));
    }
    if (!isNarrow && sheet.cursor.row < this.chartPlace.row) sheet.skip(CHART_SIZE.rows + 1);
    sheet.heading(title);
  }

  /** Blames a refusal, or the first case that fails, on the input that the argument at fault came from. */
  private *calling(name: string, args: readonly Argument[], format?: Format): Work<LabelledRange> {
    try {
      const result = yield* this.sheet.spilling(functionNamed(name), args, format);
      if (result.refusal) throw result.refusal;
      return result;
    } catch (error) {
      const key = error instanceof CallRefusal && error.cells && this.inputs.keyOf(error.cells);
      throw key ? new InputError(key, error.problem, error.details) : error;
    }
  }
}
