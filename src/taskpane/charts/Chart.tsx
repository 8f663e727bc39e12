import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { usePane } from '../context';
import type { ChartData, Series } from '../../sheets/models/preview';
import { COLOUR_COUNT, dashOf, describeChart, PLOT_HEIGHT } from './chartData';
import { useTask } from '../useTask';
import type { plot } from './plot';

function Key({ series, index }: { series: Series; index: number }): VNode {
  const colour = `var(--series-${index % COLOUR_COUNT})`;
  return (
    <li>
      <svg width="28" height="8" aria-hidden="true">
        {series.shape === 'points' ? (
          <circle cx="22" cy="4" r="3.5" fill={colour} />
        ) : (
          <path d="M0 4h28" stroke={colour} stroke-width="2" stroke-dasharray={dashOf(index).join(' ')} />
        )}
      </svg>
      {series.label}
    </li>
  );
}

export function Chart({ chart }: { chart: ChartData }): VNode {
  const { palette } = usePane();
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  // The charting library is a fifth of the pane, and Excel loads the pane with the first formula.
  const library = useTask<{ plot: typeof plot }>();
  useEffect(() => library.run(() => import('./plot')), []);

  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(Math.floor(contentRect.width)));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(
    () =>
      frame.current && width > 0 && chart.x.length > 0
        ? library.value?.plot(frame.current, chart, width)
        : undefined,
    [chart, width, palette, library.value],
  );

  return (
    <figure class="hz-chart">
      <figcaption>
        {chart.title} <span class="hz-hint">by {chart.across.toLowerCase()}</span>
      </figcaption>
      <div ref={frame} role="img" aria-label={describeChart(chart)} style={{ height: `${PLOT_HEIGHT}px` }} />
      {library.problem && <p class="hz-hint">The chart could not be loaded. {describeChart(chart)}</p>}
      {chart.series.length > 1 && (
        <ul class="hz-legend hz-row hz-hint" aria-hidden="true">
          {chart.series.map((series, index) => (
            <Key series={series} index={index} />
          ))}
        </ul>
      )}
    </figure>
  );
}
