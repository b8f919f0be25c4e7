import { CodeXml } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { Button } from '../../kit/controls';
import type { ScreenDefinition } from '../../kit/define-screen';
import { useText } from '../../kit/words';
import { ErrorBoundary } from '../ErrorBoundary';
import styles from '../Shell.module.css';
import { text } from '../text';

const EmbedDialog = lazy(async () => ({ default: (await import('./EmbedDialog')).EmbedDialog }));

export function EmbedButton({ screen }: { screen: ScreenDefinition }) {
  const t = useText(text);
  const [open, setOpen] = useState(false);
  return (
    <ErrorBoundary>
      <Button
        variant="quiet"
        size="small"
        icon={CodeXml}
        className={`${styles.embed} ${styles.desktopOnly}`}
        onClick={() => setOpen(true)}
      >
        {t.embed}
      </Button>
      <Suspense>{open && <EmbedDialog screen={screen} onClose={() => setOpen(false)} />}</Suspense>
    </ErrorBoundary>
  );
}
