import type { NotableWindows } from '../../../engine/analysis';
import { useText } from '../../kit/words';
import styles from './Notable.module.css';
import { text } from './text';

/** The others are marked in the list of windows. */
const MOST_NAMED = 12;

interface NotableProps {
  notable: NotableWindows;
  /** By window. */
  names: string[];
  picked: number;
  onPick(window: number): void;
}

/** The windows worth a look, a kind to a line. */
export function Notable({ notable: { driest, dearest, withDeficit }, names, picked, onPick }: NotableProps) {
  const t = useText(text);
  const lines = [
    [t.kinds.driest, [driest]],
    [t.kinds.dearest, dearest],
    [t.kinds.withDeficit, withDeficit],
  ] as const;
  return (
    <dl className={styles.notable} data-testid="notable">
      {lines.map(([kind, windows]) => (
        <div key={kind}>
          <dt>{kind}</dt>
          <dd>
            {windows.slice(0, MOST_NAMED).map((window) => (
              <button
                key={window}
                type="button"
                aria-pressed={window === picked}
                onClick={() => onPick(window)}
              >
                {names[window]}
              </button>
            ))}
            {windows.length === 0 && <span>{t.none}</span>}
            {windows.length > MOST_NAMED && <span>{t.more(windows.length - MOST_NAMED)}</span>}
          </dd>
        </div>
      ))}
    </dl>
  );
}
