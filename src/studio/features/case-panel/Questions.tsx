import { Flag, Plus } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { useCaseStore } from '../../state/case';
import { Button } from '../../kit/controls';
import { useText } from '../../kit/words';
import styles from './CasePanel.module.css';
import { text } from './text';

const AddForm = lazy(async () => ({ default: (await import('./AddForm')).AddForm }));
const StartForm = lazy(async () => ({ default: (await import('./StartForm')).StartForm }));

/** The what-ifs that take a small form, and not a slider. */
export function Questions() {
  const t = useText(text);
  const hasNetwork = useCaseStore(({ current }) => current.buses.length > 1);
  const hasHydros = useCaseStore(({ current }) => Boolean(current.hydros?.length));
  const [open, setOpen] = useState<'plant' | 'line' | 'start'>();
  const close = () => setOpen(undefined);
  const common = { size: 'small', 'aria-haspopup': 'dialog' } as const;
  return (
    <div className={styles.questions}>
      <Button {...common} icon={Plus} aria-label={t.addPlant} onClick={() => setOpen('plant')}>
        {t.plant}
      </Button>
      {hasNetwork && (
        <Button {...common} icon={Plus} aria-label={t.addLine} onClick={() => setOpen('line')}>
          {t.line}
        </Button>
      )}
      {hasHydros && (
        <Button {...common} icon={Flag} onClick={() => setOpen('start')}>
          {t.start}
        </Button>
      )}
      <Suspense>
        {open === 'start' ? (
          <StartForm onClose={close} />
        ) : (
          open && <AddForm isLine={open === 'line'} onClose={close} />
        )}
      </Suspense>
    </div>
  );
}
