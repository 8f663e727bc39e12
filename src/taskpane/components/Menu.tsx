import type { VNode } from 'preact';
import { Icon, type IconName } from './Icon';

export interface MenuItem {
  readonly title: string;
  readonly summary: string;
  readonly icon?: IconName;
}

interface MenuProps<Item> {
  readonly heading?: string;
  readonly items: readonly Item[];
  readonly onPick: (item: Item) => void;
}

export const Menu = <Item extends MenuItem>({ heading, items, onPick }: MenuProps<Item>): VNode => (
  <div class="hz-stack hz-tight">
    {heading && <h2 class="hz-group">{heading}</h2>}
    <ul class="hz-menu">
      {items.map((item) => (
        <li key={item.title}>
          <button type="button" onClick={() => onPick(item)}>
            {item.icon && (
              <i class="hz-tile">
                <Icon name={item.icon} size={20} />
              </i>
            )}
            <span>
              <strong>{item.title}</strong> <span class="hz-hint">{item.summary}</span>
            </span>
          </button>
        </li>
      ))}
    </ul>
  </div>
);
