import { Percent } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { useRunTable } from '../../../state/run-table';
import { IconButton } from '../../controls';
import { useText } from '../../words';
import type { ChancesProps } from './ChancesDialog';
import { originOf } from './source';
import { text } from './text';

const ChancesDialog = lazy(async () => ({ default: (await import('./ChancesDialog')).ChancesDialog }));

/** Among a fan chart's tools, if its fans come from a run. */
export function ChancesButton(props: ChancesProps) {
  const t = useText(text);
  const [isOpen, setIsOpen] = useState(false);
  const hasRun = useRunTable(({ runs }) =>
    props.fans.some(({ source }) => originOf(source.simulation, runs)),
  );
  if (props.fans.length === 0 || (!hasRun && !isOpen)) return null;
  return (
    <>
      <IconButton icon={Percent} size="small" label={t.open(props.title)} onClick={() => setIsOpen(true)} />
      <Suspense>{isOpen && <ChancesDialog {...props} onClose={() => setIsOpen(false)} />}</Suspense>
    </>
  );
}
