// Loaded with the first edit, and so kept out of the first paint.
export { compareRuns } from '../../engine/analysis';
