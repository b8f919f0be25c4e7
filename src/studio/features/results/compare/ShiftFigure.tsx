import type { Shift } from '../../../../engine/analysis';
import { text as sharedText } from '../../../kit/analysis/text';
import { useText } from '../../../kit/words';
import styles from './Compare.module.css';

/** For a table's cell. A shift that is not real gets no figure. */
export function ShiftFigure({ shift, write }: { shift?: Shift; write(shift: Shift): string }) {
  const { withinNoise } = useText(sharedText);
  if (!shift) return '–';
  if (shift.isReal) return write(shift);
  return <span className={styles.noise}>{shift.noise > 0 ? withinNoise : '0'}</span>;
}
