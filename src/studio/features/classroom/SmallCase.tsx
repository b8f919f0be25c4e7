import { Network, Waves } from 'lucide-react';
import type { ReactNode } from 'react';
import { EXAMPLE_CASE } from '../../../engine/case';
import { extraTermsIn, type ExtraTerm } from './extra-terms';
import { useCaseStore } from '../../state/case';
import { openBundled } from '../../state/saved/open';
import { storesWater } from '../../kit/analysis/quantities';
import { Button, EmptyState } from '../../kit/controls';
import { useLanguage, useText } from '../../kit/words';
import { CLASSROOM_LIMITS, exceededLimits } from './solving/limits';
import { text } from './text';
import { listOf } from './wording';

function OpenExample() {
  const t = useText(text);
  const { documentId, open } = useCaseStore();
  // If the user's own copy of the example is the case that won't do, a fresh one opens beside it.
  const openExample = () => (documentId === 'example' ? open(EXAMPLE_CASE) : openBundled('example'));
  return (
    <Button variant="primary" onClick={openExample}>
      {t.openExample}
    </Button>
  );
}

interface SmallCaseProps {
  needsFuture?: boolean;
  /** What this screen has no place for, besides load blocks, which none has. */
  cannotShow?: ExtraTerm[];
  children: ReactNode;
}

/** Shows its children if the current case can be drawn, and otherwise says why not. */
export function SmallCase({ needsFuture, cannotShow = [], children }: SmallCaseProps) {
  const t = useText(text);
  const language = useLanguage();
  const theCase = useCaseStore(({ current }) => current);
  const exceeded = exceededLimits(theCase).map((name) => `${CLASSROOM_LIMITS[name]} ${t.limited[name]}`);
  if (exceeded.length > 0) {
    return (
      <EmptyState icon={Network} title={t.tooLarge} action={<OpenExample />}>
        {t.limits(listOf(exceeded, language))}
      </EmptyState>
    );
  }
  const unwritten = extraTermsIn(theCase)
    .filter((name) => name === 'blocks' || cannotShow.includes(name))
    .map((name) => t.extraTerms[name]);
  if (unwritten.length > 0) {
    return (
      <EmptyState icon={Network} title={t.beyondClassroom} action={<OpenExample />}>
        {t.cannotShow(listOf(unwritten, language))}
      </EmptyState>
    );
  }
  if (needsFuture && (!theCase.hydros?.some(storesWater) || theCase.horizon.stages < 2)) {
    return (
      <EmptyState icon={Waves} title={t.noFuture} action={<OpenExample />}>
        {t.noFutureWhy}
      </EmptyState>
    );
  }
  return children;
}
