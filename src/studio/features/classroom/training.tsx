import { Pause, Play } from 'lucide-react';
import { useMemo } from 'react';
import type { Case } from '../../../engine/case';
import { METHODS } from '../../../engine/classroom';
import { knowledgeOf } from './solving/future/knowledge';
import type { Trace } from './solving/steps/trace';
import { useCaseStore } from '../../state/case';
import { choose, useClassroomStore } from './store';
import { Button, Select } from '../../kit/controls';
import { names, useCaseFormat, useText } from '../../kit/words';
import { text } from './text';
import type { Playback } from './use-playback';
import { useSolved } from './use-solved';

// What the two screens that replay a training have in common.

export function useTrace() {
  const theCase = useCaseStore(({ current }) => current);
  const { method, openings } = useClassroomStore();
  return useSolved('traceTraining', theCase, method, openings);
}

/** Keeps its identity between renders, as a task's input must. */
export function useKnowledge(trace: Trace, problem: number, done: number) {
  return useMemo(() => knowledgeOf(trace, problem, done), [trace, problem, done]);
}

export function useStageName(theCase: Case): (stage: number) => string {
  const t = useText(text);
  const format = useCaseFormat(theCase);
  return (stage) => (stage < 0 ? t.preDispatch : format.shortStage(stage));
}

export function MethodSelect() {
  const t = useText(text);
  const { methods } = useText(names);
  const method = useClassroomStore((store) => store.method);
  // From the plainest to the most refined.
  const options = [METHODS[0], ...METHODS.slice(1).reverse()].map((value) => ({
    value,
    label: methods[value],
  }));
  return (
    <Select
      hideLabel
      label={t.method}
      options={options}
      value={method}
      onChange={(picked) => choose({ method: picked, step: 0 })}
    />
  );
}

export function PlayButton({ playback: { playing, toggle } }: { playback: Playback }) {
  const t = useText(text);
  return (
    <Button icon={playing ? Pause : Play} onClick={toggle}>
      {playing ? t.pause : t.play}
    </Button>
  );
}
