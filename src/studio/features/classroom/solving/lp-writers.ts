// Loaded only when a file is asked for.
export { writeTreeLp } from '../../../../engine/analysis';
export { writeStepLp } from './steps/step-lp';
