// Loaded only when a file is asked for.
export { writeTreeLp } from '../../../../engine';
export { writeStepLp } from './steps/step-lp';
