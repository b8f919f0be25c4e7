import { lazy, Suspense } from 'react';
import { useSavedStatus } from '../../state/saved/status';
import type { SavingProps } from './SavingNotices';

const SavingNotices = lazy(async () => ({ default: (await import('./SavingNotices')).SavingNotices }));

/** Loads its words only when there is something to say. */
export function SavingBanner(props: SavingProps) {
  const hasNews = useSavedStatus(({ failure, incidents }) => failure !== undefined || incidents.length > 0);
  return <Suspense>{hasNews && <SavingNotices {...props} />}</Suspense>;
}
