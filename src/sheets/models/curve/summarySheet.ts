import type { Column, Content } from '../../builder/sheetBuilder';
import { STYLES } from '../../builder/style';
import type { Taken } from '../../names';
import type { SheetPlan } from '../../plan';
import type { Links } from '../links/links';
import { contractText, discountText, flooredText } from './conventions';
import { SourcedSheet } from './curveLinks';
import type { CurveFit, FittedQuote } from './fit';

export type NameOutcome = CurveFit | { readonly name: string; readonly problem: string };

/** The summary holds values, but can tell when they are out of date. */
export interface SummarySources {
  readonly links: Links;
  /** The condition that a name's cells are as they were, and the same for the rates. */
  readonly isCurrent: (name: string) => string | undefined;
  readonly areRatesCurrent?: string;
}

const CHANGED = 'Source changed';
const OUT_OF_DATE = 'The source has changed since these values were written. Write the summary again.';

function statusOf(fit: CurveFit, sources: SummarySources | undefined): Content {
  const [value, isCurrent] = [flooredText(fit) ?? 'Fitted', sources?.isCurrent(fit.name)];
  return isCurrent ? { formula: `IF(${isCurrent},"${value}","${CHANGED}")`, value } : value;
}

const MOST_TERMS = 24;
const STATUS_COLUMN = 1;

const count = (number: number): string => number.toLocaleString('en-US');

/** The terms that most names quote, in order of maturity, and how many there are in all. */
function commonTerms(fits: readonly CurveFit[]): { labels: string[]; total: number } {
  const terms = new Map<string, { label: string; time: number; names: number }>();
  for (const { label, time } of fits.flatMap(({ points }) => points))
    terms.set(label, { label, time, names: (terms.get(label)?.names ?? 0) + 1 });
  const commonest = [...terms.values()].sort((a, b) => b.names - a.names).slice(0, MOST_TERMS);
  return { labels: commonest.sort((a, b) => a.time - b.time).map(({ label }) => label), total: terms.size };
}

/** A row per name, as values: those that did not fit first, each with its reason, then the others' curves. */
export function summarySheet(
  outcomes: readonly NameOutcome[],
  taken: Taken,
  sheetName = 'Summary',
  sources?: SummarySources,
): SheetPlan {
  const fits = outcomes.filter((outcome) => 'points' in outcome);
  const failures = outcomes.filter((outcome) => 'problem' in outcome);
  const { labels, total } = commonTerms(fits);

  const sheet = new SourcedSheet(sheetName, taken, sources?.links).title('Hazard curves');
  const tally = `${count(fits.length)} of ${count(outcomes.length)} names fitted.`;
  if (failures.length === 0) sheet.line(tally);
  else sheet.line(`${tally} The others are listed first, each with the reason.`, STYLES.warning);
  if (fits.length > 0)
    sheet.note(contractText(fits[0])).note(`${discountText(fits[0])} All figures are values.`);
  if (total > labels.length)
    sheet.note(`Of ${count(total)} terms, the ${labels.length} most quoted are shown.`);

  const blanks = failures.map(() => null);
  const byTerm = (title: string, pick: (point: FittedQuote) => number): Column[] =>
    labels.map((label) => ({
      header: `${label} ${title}`,
      format: 'rate',
      values: [
        ...blanks,
        ...fits.map(({ points }) => {
          const point = points.find((each) => each.label === label);
          return point ? pick(point) : null;
        }),
      ],
    }));
  const banner = sheet.reserve(1, 1);
  const statuses = fits.map((fit) => statusOf(fit, sources));
  const table = sheet.table([
    { header: 'Name', format: 'text', values: [...failures, ...fits].map(({ name }) => name) },
    {
      header: 'Status',
      format: 'text',
      values: [...blanks, ...statuses],
    },
    { header: 'Recovery', format: 'rate', values: [...blanks, ...fits.map(({ recovery }) => recovery)] },
    ...byTerm('hazard rate', ({ hazardRate }) => hazardRate),
    ...byTerm('default probability', ({ defaultProbability }) => defaultProbability),
  ]);
  failures.forEach(({ problem }, i) => {
    sheet.put(table.cell(i + 1, STATUS_COLUMN), 'Not fitted', 'text', STYLES.warning);
    sheet.put(table.cell(i + 1, STATUS_COLUMN + 1), problem);
  });
  if (sources?.areRatesCurrent ?? statuses.some((status) => typeof status === 'object')) {
    const namesHold = `COUNTIF(${table.field('Status')},"${CHANGED}")=0`;
    const allHold = sources?.areRatesCurrent ? `AND(${namesHold},${sources.areRatesCurrent})` : namesHold;
    sheet.put(banner, { formula: `IF(${allHold},"","${OUT_OF_DATE}")`, value: '' }, 'text', STYLES.warning);
  }
  sheet.frozenRows = table.row + 1;
  sheet.define('Curve_summary', table);
  return sheet.statedPlan();
}
