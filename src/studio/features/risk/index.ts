// What other features may use of this one.
export { RiskControls } from './RiskControls';
