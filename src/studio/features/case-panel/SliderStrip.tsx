import { Undo2 } from 'lucide-react';
import { scalingKey, scalingsOf } from '../../../editing';
import { useCanUndo, useCaseStore } from '../../state/case';
import { IconButton } from '../../kit/controls';
import { ScalingSlider } from '../../kit/ScalingSlider';
import { useText } from '../../kit/words';
import styles from './SliderStrip.module.css';
import { text } from './text';

/** The case panel's sliders in one row, for where the drawings need the whole width. */
export function SliderStrip() {
  const t = useText(text);
  const { current, undo } = useCaseStore();
  const canUndo = useCanUndo();
  return (
    <aside aria-label={t.whatIf} className={styles.strip}>
      <div className={styles.sliders}>
        {scalingsOf(current).map((scaling) => (
          <ScalingSlider key={scalingKey(scaling)} stacked scaling={scaling} />
        ))}
      </div>
      <IconButton icon={Undo2} size="small" label={t.undo} disabled={!canUndo} onClick={undo} />
    </aside>
  );
}
