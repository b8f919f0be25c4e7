import { ChevronLeft, ChevronRight, RotateCcw } from 'lucide-react';
import type { Trace } from '../solving/steps/trace';
import { isRiskAverse } from '../../../../engine/case';
import { extraTermsIn } from '../extra-terms';
import { choose, restartTraining, STEPS_PLACE, useClassroomStore } from '../store';
import { Button, Disclosure, IconButton, Row, Select } from '../../../kit/controls';
import { useText } from '../../../kit/words';
import shared from '../Classroom.module.css';
import { LearnScreen } from '../LearnScreen';
import { StepDownload, TreeDownload } from '../LpDownload';
import { SmallCase } from '../SmallCase';
import { Solved } from '../Solved';
import { text as sharedText } from '../text';
import { MethodSelect, PlayButton, useTrace } from '../training';
import { useKeptInView } from '../use-kept-in-view';
import { usePlayback } from '../use-playback';
import { Narration } from './Narration';
import { StepDetail } from './StepDetail';
import styles from './Steps.module.css';
import { text } from './text';
import { Timeline } from './Timeline';

const MILLISECONDS_PER_STEP = 2200;

export function StepsScreen() {
  const t = useText(text);
  return (
    <LearnScreen
      place={STEPS_PLACE}
      title={t.title}
      lead={
        <>
          {t.lead} <span className={styles.keys}>{t.keys}</span>
        </>
      }
      actions={<MethodSelect />}
    >
      <SmallCase>
        <SolvedSteps />
      </SmallCase>
    </LearnScreen>
  );
}

function SolvedSteps() {
  return <Solved task={useTrace()}>{(trace) => <Replay trace={trace} />}</Solved>;
}

function Replay({ trace }: { trace: Trace }) {
  const t = { ...useText(sharedText), ...useText(text) };
  const wanted = useClassroomStore((store) => store.step);
  const goTo = (to: number) => choose({ step: to });
  const { theCase, method, steps, iterations } = trace;
  const position = Math.min(wanted, steps.length - 1);
  const playback = usePlayback(position, steps.length - 1, goTo, MILLISECONDS_PER_STEP);
  const { seek } = playback;
  const step = steps[position];
  const { dock, view } = useKeptInView(position);

  function reset() {
    seek(0);
    restartTraining();
  }

  return (
    <>
      <div className={`${styles.controls} ${shared.pinned}`}>
        <div className={styles.transport}>
          <Select
            hideLabel
            label={t.iteration}
            options={iterations.map((_, value) => ({
              value,
              label: t.iterationOf(value + 1, iterations.length),
            }))}
            value={step.iteration}
            onChange={(wanted) => seek(steps.findIndex(({ iteration }) => iteration === wanted))}
          />
          <div ref={dock} className={shared.docked}>
            <Button icon={ChevronLeft} aria-keyshortcuts="ArrowLeft" onClick={() => seek(position - 1)}>
              {t.back}
            </Button>
            <Button variant="primary" aria-keyshortcuts="ArrowRight" onClick={() => seek(position + 1)}>
              {t.step} <ChevronRight aria-hidden />
            </Button>
          </div>
          <div>
            <PlayButton playback={playback} />
            <IconButton variant="secondary" icon={RotateCcw} label={t.reset} onClick={reset} />
          </div>
        </div>
        <Timeline trace={trace} position={position} seek={seek} />
      </div>
      <div ref={view} className={shared.inView}>
        <Narration trace={trace} step={step} />
        <div className={styles.detail} data-charted={step.kind !== 'solve'} data-testid="step-detail">
          <StepDetail trace={trace} step={step} />
        </div>
      </div>
      <div className={styles.notes}>
        <Row>
          <TreeDownload theCase={theCase} method={method}>
            {t.wholeTree}
          </TreeDownload>
          {step.kind === 'solve' && (
            <StepDownload trace={trace} solve={step.solve} position={position}>
              {t.thisStep}
            </StepDownload>
          )}
        </Row>
        <Disclosure summary={t.aboutMethod}>
          <p className={shared.aside}>
            {t.methods[method]} {method !== 'hd' && extraTermsIn(theCase).includes('leadStages') && t.notice}{' '}
            {isRiskAverse(theCase) && t.risk} {t.dualRule}
          </p>
        </Disclosure>
      </div>
    </>
  );
}
