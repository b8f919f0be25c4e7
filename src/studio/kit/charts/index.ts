export { ChartFrame } from './ChartFrame';
export { DistributionChart } from './DistributionChart';
export { FanChart } from './FanChart';
export { IntervalChart } from './IntervalChart';
export { LineChart, type LineSeries } from './LineChart';
export { Swatch } from './Legend';
export { type Series, seriesLook, usePolicySeries } from './series';
export { NetworkDiagram } from './NetworkDiagram';
