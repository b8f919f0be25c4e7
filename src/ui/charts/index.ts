export { ChartFrame, type ChartTable } from './ChartFrame';
export { DistributionChart } from './DistributionChart';
export { FanChart } from './FanChart';
export type { FanSeries } from './FanPanel';
export { IntervalChart } from './IntervalChart';
export { LineChart, type LineSeries } from './LineChart';
export { Swatch } from './Legend';
export { POLICY_LOOKS, type Series, seriesLook, usePolicySeries } from './series';
export { NetworkDiagram } from './NetworkDiagram';
