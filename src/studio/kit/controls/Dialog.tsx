import * as Primitive from '@radix-ui/react-dialog';
import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useText } from '../words';
import { IconButton } from './Button';
import styles from './Overlay.module.css';
import { text } from './text';

interface DialogProps {
  title: string;
  onClose(): void;
  /** Buttons for the foot. */
  actions?: ReactNode;
  wide?: boolean;
  children: ReactNode;
}

/** Open for as long as it is mounted. */
export function Dialog({ title, onClose, actions, wide, children }: DialogProps) {
  const t = useText(text);
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className={styles.backdrop}>
          <Primitive.Content
            className={styles.dialog}
            data-wide={wide}
            aria-describedby={undefined}
            onCloseAutoFocus={() => opener?.focus()}
          >
            <Primitive.Title>{title}</Primitive.Title>
            {children}
            {actions && <div className={styles.actions}>{actions}</div>}
            <IconButton icon={X} label={t.close} className={styles.close} onClick={onClose} />
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
