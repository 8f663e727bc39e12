import { factorAt } from '../../../engine/curves/curve';
import type { CurveFit } from './fit';
import { steppedChart, type ChartData } from '../preview';

const SURVIVAL_POINTS = 60;

export const hazardChart = ({ calibration: { hazard } }: CurveFit): ChartData =>
  steppedChart('Hazard rate', hazard.times, hazard.rates);

export function curveCharts(fit: CurveFit): ChartData[] {
  const { points, calibration } = fit;
  const end = points[points.length - 1].time;
  const times = Array.from({ length: SURVIVAL_POINTS + 1 }, (_, i) => (end * i) / SURVIVAL_POINTS);
  return [
    hazardChart(fit),
    {
      title: 'Survival',
      across: 'Term in years',
      x: times,
      format: 'probability',
      floats: true,
      series: [{ label: 'Survival', values: times.map((time) => factorAt(calibration.hazard, time)) }],
    },
    {
      title: 'Par spread',
      across: 'Term in years',
      x: points.map(({ time }) => time),
      format: 'spread',
      series: [
        { label: 'Model', values: points.map(({ parSpread }) => parSpread) },
        { label: 'Market', values: points.map(({ marketSpread }) => marketSpread), shape: 'points' },
      ],
    },
  ];
}
