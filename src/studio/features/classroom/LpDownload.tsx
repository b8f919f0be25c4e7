import { Download } from 'lucide-react';
import type { Case } from '../../../engine/case';
import type { Language } from '../../../engine/basics';
import type { Method } from '../../../engine/study';
import type { Solve, Trace } from './solving/steps/trace';
import { Button, download, fileNameOf, toast } from '../../kit/controls';
import { useLanguage, useText } from '../../kit/words';
import { text } from './text';

/** Of the case's name in a file's, so that the method after it is never cut off. */
const NAME_LENGTH = 50;

const loadWriters = () => import('./solving/lp-writers');

interface LpDownloadProps {
  /** Of the file, less its extension. */
  name: string;
  write(writers: Awaited<ReturnType<typeof loadWriters>>, language: Language): string;
  children: string;
}

function LpDownload({ name, write, children }: LpDownloadProps) {
  const t = useText(text);
  const language = useLanguage();
  async function save() {
    const writers = await loadWriters().catch(() => toast(t.downloadFailed, { tone: 'error' }));
    if (writers) download(fileNameOf(name, 'lp'), write(writers, language), 'text/plain');
  }
  return (
    <Button variant="quiet" size="small" icon={Download} onClick={() => void save()}>
      {`${children} (.lp)`}
    </Button>
  );
}

export function TreeDownload({
  theCase,
  method,
  children,
}: {
  theCase: Case;
  method: Method;
  children: string;
}) {
  return (
    <LpDownload
      name={`${theCase.name.slice(0, NAME_LENGTH)} ${method}`}
      write={({ writeTreeLp }, language) => writeTreeLp(theCase, method, language)}
    >
      {children}
    </LpDownload>
  );
}

interface StepDownloadProps {
  trace: Trace;
  solve: Solve;
  /** Of the step, from 0. */
  position: number;
  children: string;
}

export function StepDownload({ trace, solve, position, children }: StepDownloadProps) {
  return (
    <LpDownload
      name={`${trace.theCase.name.slice(0, NAME_LENGTH)} ${trace.method} ${position + 1}`}
      write={({ writeStepLp }, language) => writeStepLp(trace, solve, language)}
    >
      {children}
    </LpDownload>
  );
}
