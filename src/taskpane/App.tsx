import type { VNode } from 'preact';
import { CATALOGUE } from '../functions/catalogue';
import type { Workbook } from '../hosts/workbook';
import type { Theme } from './mount';

export function App({ theme }: { workbook: Workbook; theme: Theme }): VNode {
  return (
    <div class="hz-pane" data-theme={theme}>
      <h1>Hazardline</h1>
      <ul>
        {CATALOGUE.map(({ name }) => (
          <li key={name}>{name}</li>
        ))}
      </ul>
    </div>
  );
}
