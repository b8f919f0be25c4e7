import { Presentation } from 'lucide-react';
import type { ComponentProps } from 'react';
import { useViewStore } from '../../state/view';
import { Button, Screen } from '../../kit/controls';
import { useText } from '../../kit/words';
import styles from './Classroom.module.css';
import { text } from './text';

/** A screen that can be put on a projector. There its lead gives way to the drawings. */
export function LearnScreen({ lead, actions, ...rest }: ComponentProps<typeof Screen>) {
  const t = useText(text);
  const { presenter, setPreferences } = useViewStore();
  return (
    <Screen
      {...rest}
      lead={!presenter && lead}
      actions={
        <>
          {actions}
          <Button
            className={styles.present}
            icon={Presentation}
            aria-pressed={presenter}
            onClick={() => setPreferences({ presenter: !presenter })}
          >
            {t.present}
          </Button>
        </>
      }
    />
  );
}
