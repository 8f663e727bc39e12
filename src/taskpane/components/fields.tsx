import type { VNode } from 'preact';
import { useId } from 'preact/hooks';

interface FieldProps<T> {
  readonly label: string;
  readonly value: T;
  readonly onChange: (value: T) => void;
  readonly hint?: string;
  /** Shown in place of the hint. */
  readonly problem?: string;
  /** Takes both columns of a pair. */
  readonly isWide?: boolean;
}

export interface Choice<T> {
  readonly value: T;
  readonly label: string;
  readonly hint?: string;
}

interface ControlProps {
  readonly id: string;
  readonly 'aria-invalid'?: boolean;
  readonly 'aria-describedby'?: string;
}

type FrameProps = Omit<FieldProps<never>, 'value' | 'onChange'> & {
  control: (props: ControlProps) => VNode;
};

function Field({ label, hint, problem, isWide, control }: FrameProps): VNode {
  const id = useId();
  const note = problem ?? hint;
  return (
    <div class={isWide ? 'hz-field hz-wide' : 'hz-field'}>
      <label for={id}>{label}</label>
      {control({ id, 'aria-invalid': problem ? true : undefined, 'aria-describedby': note && `${id}-note` })}
      {note && (
        <p id={`${id}-note`} class={problem ? 'hz-problem' : 'hz-hint'} aria-live="polite">
          {note}
        </p>
      )}
    </div>
  );
}

export const TextField = (props: FieldProps<string> & { placeholder?: string }): VNode => (
  <Field
    {...props}
    control={(control) => (
      <input
        {...control}
        type="text"
        autocomplete="off"
        spellcheck={false}
        placeholder={props.placeholder}
        value={props.value}
        onInput={(event) => props.onChange(event.currentTarget.value)}
      />
    )}
  />
);

const focusOnArrival = (element: HTMLElement | null): void => element?.focus();

/** It takes the focus as it appears, ready for a paste. */
export const TextArea = (props: FieldProps<string>): VNode => (
  <Field
    {...props}
    control={(control) => (
      <textarea
        {...control}
        ref={focusOnArrival}
        rows={5}
        spellcheck={false}
        value={props.value}
        onInput={(event) => props.onChange(event.currentTarget.value)}
      />
    )}
  />
);

export const SelectField = <T,>(props: FieldProps<T> & { choices: readonly Choice<T>[] }): VNode => (
  <Field
    {...props}
    control={(control) => (
      <select
        {...control}
        value={props.choices.findIndex(({ value }) => value === props.value)}
        onChange={(event) => props.onChange(props.choices[Number(event.currentTarget.value)].value)}
      >
        {props.choices.every(({ value }) => value !== props.value) && (
          <option value={-1} disabled>
            Choose…
          </option>
        )}
        {props.choices.map(({ label }, index) => (
          <option key={index} value={index}>
            {label}
          </option>
        ))}
      </select>
    )}
  />
);

/** Radio buttons, for a choice whose alternatives each need a line of explanation. */
export function RadioField<T>(props: FieldProps<T> & { choices: readonly Choice<T>[] }): VNode {
  const name = useId();
  return (
    <fieldset class="hz-stack hz-tight hz-wide">
      <legend>{props.label}</legend>
      {props.choices.map(({ value, label, hint }) => (
        <label key={label} class={value === props.value ? 'hz-choice hz-chosen' : 'hz-choice'}>
          <input
            type="radio"
            name={name}
            checked={value === props.value}
            onChange={() => props.onChange(value)}
          />
          <span>{label}</span>
          <span class="hz-hint">{hint}</span>
        </label>
      ))}
      {props.problem && (
        <p class="hz-problem" role="alert">
          {props.problem}
        </p>
      )}
    </fieldset>
  );
}
