import { InputError } from '../../engine/errors';
import type { Work } from '../../engine/work';
import { settingCell, type SettingsOf } from '../../functions/runner/call';
import type { Declaration } from '../../functions/runner/declaration';
import type { Format } from '../../functions/runner/result';
import type { Arguments, Options } from '../builder/arguments';
import { Range, type LabelledRange } from '../builder/range';
import { SheetBuilder, type Column } from '../builder/sheetBuilder';
import { CallRefusal, type Spill } from '../builder/spill';
import { STYLES } from '../builder/style';
import { InputArea, type CellsOf, type InputBlocks } from './inputArea';
import { isDecimalFormat } from './inputs';
import { resultTable, type ChartData, type Preview, type Series } from './preview';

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

/** The sheet that a model fills. The preview is read off its cells, so that the two cannot disagree. */
export class ModelSheet extends SheetBuilder {
  readonly preview: Preview = { headlines: [], warnings: [], charts: [], tables: [] };
  private inputArea?: InputArea;
  private chartPlace?: Range;

  /** Writes all the inputs. A later refusal of one of these cells is blamed on its name here. */
  inputs<Blocks extends InputBlocks>(blocks: Blocks): CellsOf<Blocks> {
    this.inputArea = new InputArea(this, blocks);
    return Object.fromEntries(this.inputArea.cells) as CellsOf<Blocks>;
  }

  underInputs<T>(write: () => T): T {
    return this.inputArea ? this.inputArea.append(write) : write();
  }

  /** Further inputs that the caller does not give, such as the terms to tabulate. */
  list(header: string, values: readonly number[]): Range {
    if (this.inputArea?.beside) return this.heading(header).inputGrid([values], 'number');
    return this.underInputs(() => this.skip().inputTable([{ header, format: 'number', values }]));
  }

  /** Options as names beside values, for those that follow an input's cell. */
  optionTable<F extends Declaration>(settings: {
    readonly [Name in keyof SettingsOf<F>]?: SettingsOf<F>[Name] | Range;
  }): Range {
    return this.underInputs(() => {
      const start = this.skip().cursor;
      this.table(['Option', 'Value'].map((header) => ({ header, format: 'general', values: [] })));
      const given = Object.entries(settings).filter(([, value]) => value !== undefined);
      for (const [name, value] of given)
        this.labelled(name, value instanceof Range ? { formula: `${value}` } : settingCell(value), 'general');
      return new Range({ ...start, rows: given.length + 1, columns: 2 });
    });
  }

  /** A call under a heading, which the preview shows too. */
  *section<F extends Declaration>(
    title: string,
    fn: F,
    args: Arguments<F>,
    options?: Options<F>,
    format?: Format,
  ): Work<Spill<F>> {
    this.open(title, fn.result.shape === 'record' && format === undefined);
    const result = yield* this.blaming(this.calling(fn, args, options, format));
    this.preview.tables.push(resultTable(title, fn, this.valuesOf(result), format));
    return result;
  }

  /** A call whose result only feeds others. It stands out of the way, and the preview leaves it out. */
  *working<F extends Declaration>(
    title: string,
    fn: F,
    args: Arguments<F>,
    options?: Options<F>,
  ): Work<Spill<F>> {
    const { row, column } = this.cursor;
    this.moveTo({ row, column: column + CHART_SIZE.columns + 1 }).heading(title);
    const result = yield* this.blaming(this.calling(fn, args, options));
    this.moveTo({ row, column });
    return result;
  }

  /** A call spread over cases, which stand to the left of their results. Constants among them can be retyped. */
  *sweep<F extends Declaration>(
    title: string,
    columns: readonly (Column & { readonly format: Format })[],
    fn: F,
    argsOf: (cases: LabelledRange) => Arguments<F>,
    options?: Options<F>,
  ): Work<{ cases: LabelledRange; result: Spill<F> }> {
    this.open(title, false);
    const { row, column } = this.cursor;
    const cases = this.table(
      columns.map((each) => (typeof each.values[0] === 'object' ? each : { ...each, style: STYLES.input })),
    );
    this.moveTo({ row, column: column + columns.length });
    const result = yield* this.blaming(this.calling(fn, argsOf(cases), options));
    this.moveTo({ row: this.cursor.row, column });
    const cells = this.valuesOf(new Range({ ...cases, columns: cases.columns + result.columns }));
    this.preview.tables.push(resultTable(title, fn, cells, columns[0].format));
    return { cases, result };
  }

  /** Blames a call's refusal, or its first case that fails, on the input that the argument at fault came from. */
  *blaming<F extends Declaration>(call: Work<Spill<F>>): Work<Spill<F>> {
    try {
      const result = yield* call;
      if (result.refusal) throw result.refusal;
      return result;
    } catch (error) {
      const name = error instanceof CallRefusal && error.cells && this.inputArea?.nameAt(error.cells);
      throw name ? new InputError(name, error.problem, error.details) : error;
    }
  }

  headline(label: string, cell: Range, format: Format, decimals?: number): void {
    this.preview.headlines.push({ label, value: this.valuesOf(cell)[0][0], format, decimals });
  }

  /** The sheet has room for one such chart; the preview may hold others. */
  plot({ x, series, ...texts }: ChartOfCells): void {
    const along = this.numbersIn(x);
    const order = [...along.keys()].sort((a, b) => along[a] - along[b]);
    const inOrder = (values: readonly number[]): number[] => order.map((i) => values[i]);
    const lines = series.map(({ y, ...rest }) => ({ ...rest, values: inOrder(this.numbersIn(y)) }));
    this.preview.charts.push({ ...texts, x: inOrder(along), series: lines });
    this.chart({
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
    const beside = this.inputArea?.beside;
    if (beside) this.chartPlace = new Range({ ...beside, ...CHART_SIZE });
  }

  /** Moves the cursor down, if need be, so that a wide block clears the chart. */
  belowChart(): this {
    const below = this.chartPlace ? this.chartPlace.row + CHART_SIZE.rows : 0;
    return this.skip(Math.max(0, below - this.cursor.row));
  }

  numbersIn(cells: Range): number[] {
    return this.valuesOf(cells).map(([cell]) => Number(cell));
  }

  /** The chart goes beside the first result if that is narrow, and otherwise above it. */
  private open(title: string, isNarrow: boolean): void {
    const { row, column } = this.cursor;
    this.chartPlace ??= new Range({ row: row + 1, column: column + (isNarrow ? 3 : 0), ...CHART_SIZE });
    if (!isNarrow) this.belowChart();
    this.heading(title);
  }
}
