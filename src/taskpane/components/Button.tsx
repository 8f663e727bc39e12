import type { ComponentChildren, VNode } from 'preact';
import { Icon, type IconName } from './Icon';

interface ButtonProps {
  readonly look?: 'primary' | 'small';
  /** The button keeps the keyboard's focus, which a disabled one would drop. */
  readonly isUnavailable?: boolean;
  /** The id of the text that says why it is unavailable. */
  readonly reasonId?: string;
  /** Set on a button that switches something on and off. */
  readonly isPressed?: boolean;
  readonly onClick: () => void;
  readonly children: ComponentChildren;
}

export const Button = ({
  look,
  isUnavailable,
  reasonId,
  isPressed,
  onClick,
  children,
}: ButtonProps): VNode => (
  <button
    type="button"
    class={look ? `hz-button hz-${look}` : 'hz-button'}
    aria-disabled={isUnavailable || undefined}
    aria-describedby={isUnavailable ? reasonId : undefined}
    aria-pressed={isPressed}
    onClick={() => isUnavailable || onClick()}
  >
    {children}
  </button>
);

export const IconButton = (props: { icon: IconName; label: string; onClick: () => void }): VNode => (
  <button type="button" class="hz-quiet" aria-label={props.label} title={props.label} onClick={props.onClick}>
    <Icon name={props.icon} />
  </button>
);
