import type { VNode } from 'preact';
import { Chart } from '../charts/Chart';
import { Message } from '../components/Message';
import { Table } from '../components/Table';
import type { Report } from './report';

export const Headlines = ({ report }: { report: Report }): VNode => (
  <dl class="hz-headline hz-pair">
    {report.headlines.map(({ label, text }) => (
      <div key={label}>
        <dt class="hz-hint">{label}</dt>
        <dd>{text}</dd>
      </div>
    ))}
  </dl>
);

export const FlowPreview = ({ report }: { report: Report }): VNode => (
  <>
    <Headlines report={report} />
    {report.warnings.map((warning) => (
      <Message tone="warning">{warning}</Message>
    ))}
    {report.charts.map((chart) => (
      <Chart key={chart.title} chart={chart} />
    ))}
    {report.tables.map(({ title, ...table }, index) => (
      <details key={title} open={index === 0}>
        <summary>{title}</summary>
        <Table label={title} {...table} />
      </details>
    ))}
  </>
);
