export { ChartFrame, type ChartTable } from './ChartFrame';
export { DistributionChart } from './DistributionChart';
export { FanChart, type FanSeries } from './FanChart';
export { IntervalChart } from './IntervalChart';
export { LineChart, type LineSeries } from './LineChart';
export { Swatch } from './Legend';
export { POLICY_LOOKS, type Series, seriesLook, usePolicySeries } from './series';
export { NetworkDiagram } from './NetworkDiagram';
