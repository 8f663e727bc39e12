import type { VNode } from 'preact';
import type { Preview } from '../../sheets/models/preview';
import { Chart } from '../charts/Chart';
import { Message } from '../components/Message';
import { Table } from '../components/Table';
import { figure } from '../figures';

export const Headlines = ({ preview }: { preview: Preview }): VNode => (
  <dl class="hz-headline hz-pair">
    {preview.headlines.map(({ label, value, format, decimals }) => (
      <div key={label}>
        <dt class="hz-hint">{label}</dt>
        <dd>{figure(value, format, decimals)}</dd>
      </div>
    ))}
  </dl>
);

export const ModelPreview = ({ preview }: { preview: Preview }): VNode => (
  <>
    <Headlines preview={preview} />
    {preview.warnings.map((warning) => (
      <Message tone="warning">{warning}</Message>
    ))}
    {preview.charts.map((chart) => (
      <Chart key={chart.title} chart={chart} />
    ))}
    {preview.tables.map(({ title, formatAt, isOpen, ...table }, index) => (
      <details key={title} open={index === 0 || isOpen}>
        <summary>{title}</summary>
        <Table
          label={title}
          {...table}
          cellText={(cell, row, column) => figure(cell, formatAt(row, column))}
        />
      </details>
    ))}
  </>
);
