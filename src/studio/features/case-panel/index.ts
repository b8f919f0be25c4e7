// What other features may use of this one.
export { keepCurrent } from './keep-current';
