import type { ComponentChildren, VNode } from 'preact';
import { Icon } from './Icon';

type Tone = 'info' | 'success' | 'warning' | 'error';

export const Message = ({ tone, children }: { tone: Tone; children: ComponentChildren }): VNode => (
  <div class="hz-message" data-tone={tone} role={tone === 'error' ? 'alert' : 'status'}>
    <Icon name={tone} />
    <div class="hz-stack hz-tight">{children}</div>
  </div>
);
