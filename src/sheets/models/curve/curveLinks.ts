// Ties a curve's sheets to where their inputs came from. Every kind of sheet gives its inputs the same names.
import { contains, cellKey } from '../../address';
import { Range } from '../../builder/range';
import { SheetBuilder } from '../../builder/sheetBuilder';
import { numberFormat, STYLES } from '../../builder/style';
import type { Taken } from '../../names';
import type { Area, PlanCell, SheetPlan } from '../../plan';
import { termColumn, type Entry, type InputColumn } from '../inputs';
import type { Links } from '../links/links';
import { rateTableInput } from '../rates';
import type { CurveFit } from './fit';

/** Where one name's inputs came from. The tables are `quotes` and `discount`, the fields `recovery` and `coupon`. */
export interface CurveSources {
  readonly links: Links;
  /** The address of each quote, in the order given. */
  readonly quotes: readonly (string | undefined)[];
}

/** A sheet that states its sources under its title. */
export class SourcedSheet extends SheetBuilder {
  private state?: () => void;

  constructor(
    name: string,
    taken: Taken,
    private readonly links?: Links,
  ) {
    super(name, taken);
  }

  override title(text: string): this {
    super.title(text);
    this.state = this.links?.reserveStatement(this);
    return this;
  }

  /** The plan, once all is linked that can be. */
  statedPlan(): SheetPlan {
    this.state?.();
    return this.plan();
  }
}

/** Entries, and the column of cells that they are for. */
type Placed = readonly [cells: Range, entries: readonly Entry[]];

/** The first of a plan's names that is `name`, whatever number was added to make it free. */
function named({ names }: SheetPlan, name: string): Range | undefined {
  const found = names.find((each) => each.name.replace(/_\d+$/, '') === name);
  return found && new Range(found.area);
}

const inputsIn = (plan: SheetPlan, area: Area): PlanCell[] =>
  plan.cells.filter((cell) => cell.style === STYLES.input && contains(area, cell));

const entryOf = ({ value = '' }: PlanCell, format: Entry['format'], source?: string): Entry => ({
  value,
  format: typeof value === 'number' ? format : 'text',
  source,
});

function quotesOn(
  plan: SheetPlan,
  fit: CurveFit,
  { links, quotes }: CurveSources,
  isLive: boolean,
): Placed[] {
  const cells = named(plan, 'Quotes');
  if (!cells) return [];
  const isUpfront = fit.quote === 'upfront';
  // The add-in would take a bare 0 for a blank.
  const zero = isUpfront && !isLive ? ({ text: '0%', format: 'rate' } as const) : undefined;
  const entries = inputsIn(plan, cells).map((cell, i) => ({
    ...entryOf(cell, isUpfront ? 'rate' : 'bp', quotes[fit.points[i].index]),
    zero,
  }));
  const terms = termColumn(
    'Term',
    fit.points.map(({ index }) => fit.terms[index]),
  );
  const columns: InputColumn[] = [
    { ...terms, isFixed: isLive },
    { header: 'Quote', entries },
  ];
  const [linkedTerms, linked] = links.table('quotes', { title: 'Quotes', columns }).columns;
  return [
    [cells.columnAt(-1), linkedTerms.entries],
    [cells, linked.entries],
  ];
}

/** A live sheet holds the rates as given, at fixed terms, or else factors that were built from them. */
function ratesOn(
  plan: SheetPlan,
  { market: { discount } }: CurveFit,
  links: Links,
  isLive: boolean,
): Placed[] {
  const table = named(plan, 'Discount_curve');
  if (!table || typeof discount === 'number' || !('points' in discount)) return [];
  const given = rateTableInput(discount);
  const [terms, rates] = given.columns;
  const cells = inputsIn(plan, table.columnAt(1));
  const isAsGiven = cells.every(({ value }, i) => value === rates.entries[i]?.value);
  // Each quote is tied to some factor, which then says when it has changed.
  const factors = rates.entries.flatMap(({ source }, i) =>
    cells[i] ? entryOf(cells[i], 'factor', source) : [],
  );
  const entries = isAsGiven ? rates.entries : factors;
  const columns = [
    { ...terms, entries: terms.entries.slice(0, entries.length), isFixed: isLive },
    { ...rates, entries },
  ];
  return links
    .table('discount', { ...given, columns })
    .columns.map((column, i) => [table.columnAt(i).body, column.entries]);
}

function fieldsOn(plan: SheetPlan, links: Links): Placed[] {
  const fields = [
    ['recovery', 'Recovery', 'probability'],
    ['coupon', 'Coupon_bp', 'bp'],
  ] as const;
  return fields.flatMap(([key, name, format]): Placed[] => {
    const cell = named(plan, name);
    if (!cell) return [];
    const blocks = inputsIn(plan, cell).map(
      (held) => [key, { label: name, ...entryOf(held, format) }] as const,
    );
    return [[cell, Object.values(links.blocks(Object.fromEntries(blocks)))]];
  });
}

/** The sheet's plan, with a link in place of each input that has one. */
export function linkedPlan(
  sheet: SourcedSheet,
  fit: CurveFit,
  sources: CurveSources,
  isLive: boolean,
): SheetPlan {
  const plan = sheet.plan();
  const placed = [
    ...quotesOn(plan, fit, sources, isLive),
    ...ratesOn(plan, fit, sources.links, isLive),
    ...fieldsOn(plan, sources.links),
  ];
  const linked = new Map(
    placed.flatMap(([{ row, column }, entries]) =>
      entries.flatMap((entry, i) => (entry.formula ? [[cellKey(row + i, column), entry] as const] : [])),
    ),
  );
  const stated = sheet.statedPlan();
  const cells = stated.cells.map((cell): PlanCell => {
    const entry = linked.get(cellKey(cell.row, cell.column));
    if (!entry) return cell;
    const { formula, value, format } = entry;
    return { ...cell, formula, value: value ?? '', format: numberFormat(format, true), style: STYLES.linked };
  });
  return { ...stated, cells };
}
