import { keyOf } from '../../read/grid';
import { labelKey } from '../../read/table/header';
import { unitOption } from '../../read/values/units';
import { UNIT_DIVISORS } from '../../read/values/quantity';
import { fieldOption, type OptionsOf } from '../runner/declaration';
import { ON_REQUEST, table, type Block, type Field, type Result, type Row } from '../runner/result';

export const SUMMED_TABLE_OPTIONS = [unitOption, fieldOption] as const;

export interface SummedTable<Column extends string, Figure extends string> {
  readonly result: Result<readonly Row[] | Block>;
  /** What a body returns, given the options `field` and `unit`. */
  readonly layOut: (
    rows: readonly Readonly<Record<Column, number>>[],
    figures: Row<Figure>,
    options: OptionsOf<typeof SUMMED_TABLE_OPTIONS>,
  ) => readonly Row[];
}

export const SUMMED_TABLE_NOTE =
  'Beneath the periods come a row of totals and the results, each beside its label. The option field gives one result, or one column without those rows.';

/** A worked table as textbooks print it: a row per period, the totals of the `summed` columns, then `figures`. */
export function summedTable<Column extends string, Figure extends string>(
  columns: Record<Column, Field>,
  summed: readonly NoInfer<Column>[],
  figures: Record<Figure, Field>,
): SummedTable<Column, Figure> {
  const [first, second] = Object.keys(columns);
  const labels = Object.keys(figures) as Figure[];
  const onRequest = Object.fromEntries(labels.map((label) => [label, { ...figures[label], ...ON_REQUEST }]));
  return {
    result: table<string>({ ...columns, ...onRequest }),
    layOut(rows, values, { field, unit = 'decimal' }) {
      if (field !== undefined) {
        const isFigure = labels.some((label) => [keyOf(field), labelKey(field)].includes(keyOf(label)));
        return isFigure ? [values] : rows;
      }
      const totals = summed.map((column) => [column, rows.reduce((sum, row) => sum + row[column], 0)]);
      // A figure stands in another field's column, where the layout cannot tell that it is a spread.
      const shown = (label: Figure): Row[string] => {
        const value = values[label];
        return figures[label].format === 'spread' && typeof value === 'number'
          ? value * UNIT_DIVISORS[unit]
          : value;
      };
      return [
        ...rows,
        { [first]: 'Total', ...Object.fromEntries(totals) },
        ...labels
          .filter((label) => !figures[label].onRequest)
          .map((label) => ({ [first]: label, [second]: shown(label) })),
      ];
    },
  };
}
