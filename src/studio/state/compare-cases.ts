// Loaded with the first edit, and so kept out of the first paint.
export { compareCases } from '../../engine/analysis';
