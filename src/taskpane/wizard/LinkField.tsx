import type { VNode } from 'preact';
import { RadioField } from '../components/fields';

const CHOICES = [
  { value: true, label: 'Link to the source', hint: 'The sheet follows your cells when they are retyped.' },
  { value: false, label: 'Write copies', hint: 'The sheet keeps the figures as they are today.' },
];

export const LinkField = (props: { value: boolean; onChange: (isLinked: boolean) => void }): VNode => (
  <RadioField label="Inputs from this workbook" choices={CHOICES} {...props} />
);
