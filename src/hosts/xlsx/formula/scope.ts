import type { Token } from '../../../sheets/formula/tokens';
import type { DefinedName } from '../../contents';
import { parseFormula, type Expression } from './syntax';

const keyOf = (name: string, sheet = ''): string => `${sheet}!${name}`.toUpperCase();

export interface Definition {
  readonly name: DefinedName;
  readonly root: Expression | undefined;
  /** In which its own formula is read. */
  readonly scope: Scope;
}

/** The defined names as the formulas of one sheet see them: its own come before the workbook's. */
export class Scope {
  private constructor(
    private readonly definitions: ReadonlyMap<string, Definition>,
    private readonly sheet?: string,
  ) {}

  static of(names: readonly DefinedName[]): Scope {
    const definitions = new Map<string, Definition>();
    for (const name of names) {
      const root = parseFormula(name.formula, { isName: true });
      definitions.set(keyOf(name.name, name.sheet), {
        name,
        root,
        scope: new Scope(definitions, name.sheet),
      });
    }
    return new Scope(definitions);
  }

  on(sheet: string | undefined): Scope {
    return new Scope(this.definitions, sheet);
  }

  find({ text, sheet = this.sheet }: Token): Definition | undefined {
    return this.definitions.get(keyOf(text, sheet)) ?? this.definitions.get(keyOf(text));
  }
}
