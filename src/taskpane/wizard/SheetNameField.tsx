import type { VNode } from 'preact';
import { TextField } from '../components/fields';
import type { Task } from '../useTask';
import { SHEET_NAME, type Written } from './writing';

interface SheetNameFieldProps {
  readonly value: string;
  readonly onChange: (name: string) => void;
  readonly writing: Task<Written>;
}

export const SheetNameField = ({ value, onChange, writing: { problem } }: SheetNameFieldProps): VNode => (
  <TextField
    label="Sheet name (optional)"
    value={value}
    onChange={onChange}
    hint="The sheet is always a new one."
    problem={problem?.argument === SHEET_NAME ? 'Choose another name, or none.' : undefined}
  />
);
