export { eachSeries as addedSeries } from './series';
