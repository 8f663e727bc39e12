// A call's arguments as constants or cells of the working sheet, tied to the user's cells that they come from.
import type { Argument } from '../../../sheets/builder/arguments';
import type { Range } from '../../../sheets/builder/range';
import { SheetError, type Scalar } from '../../../sheets/formula/operations';
import { tokenize, type Token } from '../../../sheets/formula/tokens';
import { needsAddInFor, NoLiveForm } from '../../../sheets/native/workings';
import type { Area } from '../../../sheets/plan';
import { storedFormula } from '../storedFormula';
import { withClassicLookups } from './classicLookups';
import { elementsOfExpression, parsed, valueOfElement, withoutBrackets } from './expressions';
import { addressOf, cellCountOf, referenceOf, usedPartOf, type Reference } from './references';
import type { Home, StoredBook } from './storedBook';
import { NO_INPUT_VALUE, withValue, type WorkingSheet } from './workingSheet';

const isConstant = (element: string): boolean =>
  !tokenize(element).some(({ kind, text }) => kind === 'area' || (kind === 'call' && /^today$/i.test(text)));

export class CallArguments {
  /** The conditions under which the workings are those of the formula's own inputs. */
  readonly ties = new Set<string>();
  /** How many cells those compare. */
  tiedCells = 0;

  constructor(
    private readonly book: StoredBook,
    private readonly working: WorkingSheet,
    private readonly home: Home,
  ) {}

  /** `text` calls nothing of ours, and its names are addresses. */
  of(text: string): Argument {
    const [word, ...others] = tokenize(text);
    const reference = others.length === 0 ? referenceOf(this.book, word, this.home) : undefined;
    return reference
      ? this.tied(reference)
      : this.expression(withClassicLookups(text, this.book.scope.on(this.home.sheet?.name)), text);
  }

  private tied(reference: Reference): Range {
    const mirror = this.working.mirror(reference);
    this.tie(reference.spelled ?? '', mirror, reference.area);
    return mirror;
  }

  private tie(spelled: string, mirror: Range, whole?: Area): void {
    for (const condition of this.working.tie(spelled, mirror, whole)) this.ties.add(condition);
    this.tiedCells += cellCountOf(mirror);
  }

  /** `label` is how the user wrote it. */
  private expression(text: string, label: string): Argument {
    const { working } = this;
    const references: Reference[] = [];
    const addressOfWord = (token: Token): string => {
      const { kind, source, sheet } = token;
      const isUsers = (kind === 'area' || kind === 'name') && sheet !== working.sheet.name;
      if (!isUsers || /^(true|false)$/i.test(source)) return source;
      const reference = referenceOf(this.book, token, this.home);
      if (!reference) throw needsAddInFor(source);
      references.push(reference);
      working.sheetsShown.add(reference.sheet);
      return addressOf(reference.sheet, reference.area);
    };
    const addressed = tokenize(text).map(addressOfWord).join('');
    const argument = working.once(['expression', addressed], () => this.calculated(label, addressed));
    if (typeof argument !== 'object' || argument === null) return argument;
    if (cellCountOf(argument) === 1 && references.length > 0) this.tie(`(${text})`, argument);
    else for (const reference of references) this.tied(reference);
    return argument;
  }

  private calculated(label: string, addressed: string): Argument {
    const contents = elementsOfExpression(addressed, (cells) => this.working.demandRoom(cells)).map((line) =>
      line.map((element) => {
        const value = valueOfElement(element, (token) => this.valuesOf(token));
        if (value instanceof SheetError) throw new NoLiveForm('an argument gives an error');
        if (isConstant(element)) return value;
        // A lookup may find a blank, which is not 0 to the add-in.
        const mayBeBlank = withoutBrackets(parsed(element)).kind !== 'operation';
        return withValue(storedFormula(mayBeBlank ? `IF(${element}="","",${element})` : element), value);
      }),
    );
    const [first, ...others] = contents.flat();
    const isOneConstant = others.length === 0 && (first === null || typeof first !== 'object');
    return isOneConstant ? first : this.working.grid(label, contents);
  }

  private valuesOf(address: Token): Scalar[][] {
    const reference = referenceOf(this.book, address, this.home);
    if (!reference) return this.working.sheet.valuesOf(address.area as Area) as Scalar[][];
    const area = usedPartOf(reference);
    if (reference.sheet.uncalculatedIn(area)) throw new NoLiveForm(NO_INPUT_VALUE);
    return reference.sheet.valuesOf(area);
  }
}
