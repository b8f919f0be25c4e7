import { BookOpen } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { IconButton } from '../kit/controls';
import { useText } from '../kit/words';
import { ErrorBoundary } from './ErrorBoundary';
import { text } from './text';

const GlossaryDialog = lazy(async () => ({ default: (await import('./GlossaryDialog')).GlossaryDialog }));

/** A button that opens every term's explanation. */
export function Glossary() {
  const t = useText(text);
  const [open, setOpen] = useState(false);
  return (
    <ErrorBoundary>
      <IconButton icon={BookOpen} label={t.glossary} onClick={() => setOpen(true)} />
      <Suspense>{open && <GlossaryDialog onClose={() => setOpen(false)} />}</Suspense>
    </ErrorBoundary>
  );
}
