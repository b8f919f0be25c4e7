import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './Notice.module.css';

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };
export type Tone = keyof typeof ICONS;

interface MessageProps {
  title?: string;
  /** A button or two. */
  action?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone = 'info', title, action, children }: MessageProps & { tone?: Tone }) {
  const Icon = ICONS[tone];
  return (
    <div role={tone === 'error' ? 'alert' : 'status'} className={styles.notice} data-tone={tone}>
      <Icon aria-hidden />
      <div className={styles.body}>
        <div className={styles.words}>
          {title && <strong>{title}</strong>}
          {children && <div>{children}</div>}
        </div>
        {action}
      </div>
    </div>
  );
}

/** Stands where content will be, and says how to get it. */
export function EmptyState({
  icon: Icon,
  title,
  action,
  children,
}: MessageProps & { icon?: LucideIcon; title: string }) {
  return (
    <div className={styles.empty}>
      {Icon && <Icon aria-hidden />}
      <h2>{title}</h2>
      {children && <p>{children}</p>}
      {action}
    </div>
  );
}
