// Which kind of sheet a form writes. It is asked on the last step, and is no input of the model.
import type { SheetKind } from '../../sheets/models/curve/kinds';
import type { Texts } from '../inputs/input';
import type { Form } from './form';

export const kindsOf = ({ canBeLive, exercise }: Form, texts: Texts): SheetKind[] => [
  ...(canBeLive?.(texts) ? (['live'] as const) : []),
  'addin',
  ...(exercise ? (['unsolved'] as const) : []),
];

/** The user's choice, while the other answers allow it. */
export function kindOf(form: Form, texts: Texts): SheetKind {
  const kinds = kindsOf(form, texts);
  return kinds.find((kind) => kind === texts.kind) ?? kinds[0];
}
