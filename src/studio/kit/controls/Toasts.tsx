import { X } from 'lucide-react';
import { create } from 'zustand';
import { useText } from '../words';
import { Button, IconButton } from './Button';
import { Notice, type Tone } from './Notice';
import styles from './Overlay.module.css';
import { text } from './text';

const SHOWN_MS = 6000;

interface Toast {
  message: string;
  tone?: Tone;
  action?: { label: string; run(): void };
}

const useToasts = create<{ toasts: Toast[] }>(() => ({ toasts: [] }));

function dismiss(gone: Toast) {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((shown) => shown !== gone) }));
}

/** A passing message. An error, or one with an action, stays until it is closed. */
export function toast(message: string, options: Omit<Toast, 'message'> = {}) {
  const added = { message, ...options };
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((shown) => shown.message !== message), added],
  }));
  if (!added.action && added.tone !== 'error') setTimeout(() => dismiss(added), SHOWN_MS);
}

export function Toasts() {
  const t = useText(text);
  const { toasts } = useToasts();
  return (
    <div className={styles.toasts} aria-live="polite">
      {toasts.map((shown) => (
        <Notice
          key={shown.message}
          tone={shown.tone}
          action={
            <>
              {shown.action && (
                <Button
                  size="small"
                  onClick={() => {
                    dismiss(shown);
                    shown.action?.run();
                  }}
                >
                  {shown.action.label}
                </Button>
              )}
              <IconButton icon={X} size="small" label={t.close} onClick={() => dismiss(shown)} />
            </>
          }
        >
          {shown.message}
        </Notice>
      ))}
    </div>
  );
}
