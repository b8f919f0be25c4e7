import { ChevronRight } from 'lucide-react';
import { useState } from 'react';
import styles from './Fold.module.css';
import { type HeadedProps, Row, Stack } from './Layout';

/** A `Section` that shows only its title and lead until it is opened, and renders nothing else. */
export function Fold({ title, lead, actions, children }: HeadedProps) {
  const [open, setOpen] = useState(false);
  return (
    <details className={styles.fold} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <ChevronRight aria-hidden />
        <h2>{title}</h2> {lead && <span>{lead}</span>}
      </summary>
      {open && (
        <Stack>
          {actions && <Row>{actions}</Row>}
          {children}
        </Stack>
      )}
    </details>
  );
}
