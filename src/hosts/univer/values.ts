// Between Univer's formula values and ours. Its own conversions read a blank as 0 and the text "5%" as 0.05.
import {
  ArrayValueObject,
  BooleanValueObject,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
} from '@univerjs/engine-formula';
import type { Nullable } from '@univerjs/core';
import type { Cell, Grid } from '../../read/grid';
import { CellError, type Outcome, type ResultCell } from '../../functions/runner/result';
import { errorSaying } from './errorMessages';

type Operands = readonly (readonly Nullable<BaseValueObject>[])[];

const operandsOf = (argument: BaseValueObject): Operands =>
  argument.isArray() ? (argument as ArrayValueObject).getArrayValue() : [[argument]];

const asCell = (operand: Nullable<BaseValueObject>): Cell =>
  !operand || operand.isNull() ? null : (operand.getValue() as Cell);

export const gridOf = (argument: BaseValueObject): Grid =>
  operandsOf(argument).map((row) => Array.from(row, asCell));

export function firstErrorIn(argument: BaseValueObject): BaseValueObject | undefined {
  for (const row of operandsOf(argument)) {
    const error = row.find((operand) => operand?.isError());
    if (error) return error;
  }
  return undefined;
}

function asOperand(cell: ResultCell): BaseValueObject {
  if (cell instanceof CellError) return errorSaying(cell.message);
  if (typeof cell === 'number') return NumberValueObject.create(cell);
  return typeof cell === 'string' ? StringValueObject.create(cell) : BooleanValueObject.create(cell);
}

export function operandOf(outcome: Outcome): BaseValueObject {
  if (outcome instanceof CellError) return asOperand(outcome);
  if (outcome.length === 1 && outcome[0].length === 1) return asOperand(outcome[0][0]);
  return ArrayValueObject.create({
    calculateValueList: outcome.map((row) => row.map(asOperand)),
    rowCount: outcome.length,
    columnCount: outcome[0].length,
    unitId: '',
    sheetId: '',
    row: -1,
    column: -1,
  });
}
