// What other features may use of this one.
export { ShareDialog } from './ShareDialog';
