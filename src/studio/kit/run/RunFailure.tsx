import { RotateCw } from 'lucide-react';
import { describeProblem, InputError, type Language } from '../../../engine/basics';
import { EngineError } from '../../../engine/study';
import { Button, Notice } from '../controls';
import { useLanguage, useText } from '../words';
import { text } from './text';

function explain(error: unknown, language: Language): string {
  if (error instanceof InputError)
    return error.problems.map((problem) => describeProblem(problem, language)).join(' ');
  if (error instanceof EngineError) return error.explanation[language];
  return error instanceof Error ? error.message : String(error);
}

/** Why a run ended without a result. */
export function RunFailure({ error, onRetry }: { error: unknown; onRetry(): void }) {
  const t = useText(text);
  const language = useLanguage();
  return (
    <Notice
      tone="error"
      title={error instanceof InputError ? t.refused : t.failed}
      action={
        <Button icon={RotateCw} onClick={onRetry}>
          {t.retry}
        </Button>
      }
    >
      {explain(error, language)} {error instanceof EngineError && <small lang="en">({error.message})</small>}
    </Notice>
  );
}
