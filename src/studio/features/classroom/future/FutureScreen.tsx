import { valueAt } from '../solving/future/curve';
import type { Knowledge } from '../solving/future/knowledge';
import type { Slice } from '../solving/future/slice';
import { chosenOr, isClose, snap } from '../solving/numbers';
import { commitmentName, commitmentsMade, stateCoordinates } from '../solving/steps/coordinates';
import type { Trace } from '../solving/steps/trace';
import { textbookSystem } from '../../../../engine/classroom';
import { storesWater } from '../../../kit/analysis/quantities';
import { Columns, Segmented, Select, Slider } from '../../../kit/controls';
import { useCaseFormat, useText } from '../../../kit/words';
import shared from '../Classroom.module.css';
import { LearnScreen } from '../LearnScreen';
import { SmallCase } from '../SmallCase';
import { Solved } from '../Solved';
import { choose, FUTURE_PLACE, useClassroomStore } from '../store';
import { MethodSelect, PlayButton, useKnowledge, useStageName, useTrace } from '../training';
import { useCommitmentLabel } from '../use-commitment-label';
import { useKeptInView } from '../use-kept-in-view';
import { usePlayback } from '../use-playback';
import { useRiskLabel } from '../use-risk-label';
import { useSolved } from '../use-solved';
import { CommitmentChart } from './CommitmentChart';
import { CutsChart } from './CutsChart';
import styles from './Future.module.css';
import { text } from './text';
import { WaterValueChart } from './WaterValueChart';

const MILLISECONDS_PER_ITERATION = 1200;
const CHART_HEIGHT = 15;

export function FutureScreen() {
  const t = useText(text);
  return (
    <LearnScreen place={FUTURE_PLACE} title={t.title} lead={t.lead} actions={<MethodSelect />}>
      {/* The drawings take it that more water never costs more. */}
      <SmallCase needsFuture cannotShow={['spillCost']}>
        <SolvedFuture />
      </SmallCase>
    </LearnScreen>
  );
}

function SolvedFuture() {
  return <Solved task={useTrace()}>{(trace) => <Explorer trace={trace} />}</Solved>;
}

function Explorer({ trace }: { trace: Trace }) {
  const t = useText(text);
  const { theCase, method, problems, iterations } = trace;
  const stageName = useStageName(theCase);
  const commitmentLabel = useCommitmentLabel(theCase);
  const stages = problems.slice(0, -1).map(({ stage }) => stage);
  const chosen = useClassroomStore();
  const stage = stages.includes(chosen.stage) ? chosen.stage : 0;
  const system = textbookSystem(theCase);
  const coordinates = stateCoordinates(system, method, stage + 1);
  const hydros = (theCase.hydros ?? []).flatMap((hydro, value) =>
    storesWater(hydro) ? { value, label: hydro.id } : [],
  );
  const runOfRiver = (theCase.hydros?.length ?? 0) - hydros.length;
  const commitments = commitmentsMade(system, method, stage).map((made, value) => ({
    value,
    label: commitmentLabel(commitmentName(system, made.commitment), made.stage),
  }));
  const hydro = (hydros.find(({ value }) => value === chosen.reservoir) ?? hydros[0]).value;
  const commitment = chosenOr(0, chosen.commitment, commitments.length);
  const iteration = chosenOr(iterations.length - 1, chosen.iteration, iterations.length);
  const setIteration = (to: number) => choose({ iteration: to });
  const playback = usePlayback(iteration, iterations.length - 1, setIteration, MILLISECONDS_PER_ITERATION);
  const knowledge = useKnowledge(trace, stages.indexOf(stage), iteration + 1);
  const { dock, view } = useKeptInView(iteration);

  return (
    <>
      <div className={`${styles.controls} ${shared.pinned}`}>
        <div className={shared.toolbar}>
          {t.stage}
          <Segmented
            label={t.stage}
            options={stages.map((value) => ({ value, label: stageName(value) }))}
            value={stage}
            onChange={(to) => choose({ stage: to })}
          />
          {hydros.length > 1 && (
            <Select
              label={t.reservoir}
              options={hydros}
              value={hydro}
              onChange={(to) => choose({ reservoir: to })}
            />
          )}
          {commitments.length > 1 && (
            <Select
              label={t.commitment}
              options={commitments}
              value={commitment}
              onChange={(to) => choose({ commitment: to })}
            />
          )}
        </div>
        {iterations.length > 1 && (
          <div ref={dock} className={`${styles.player} ${shared.docked}`}>
            <Slider
              label={t.iterations}
              min={1}
              max={iterations.length}
              value={iteration + 1}
              valueText={`${iteration + 1}`}
              onChange={(done) => playback.seek(done - 1)}
            />
            <PlayButton playback={playback} />
          </div>
        )}
      </div>
      <Solved task={useSolved('sliceFuture', knowledge, hydro)}>
        {(slice) => (
          <div ref={view} className={shared.inView}>
            <Summary slice={slice} />
            <Columns min={17}>
              <CutsChart slice={slice} height={CHART_HEIGHT} />
              <WaterValueChart slice={slice} height={CHART_HEIGHT} />
              {commitments.length > 0 && (
                <SolvedMap knowledge={knowledge} hydro={hydro} commitment={commitment} />
              )}
            </Columns>
          </div>
        )}
      </Solved>
      <p className={shared.aside}>
        {t.onlyWhereItGoes} {coordinates.length - runOfRiver > 1 && t.offSlice}{' '}
        {commitments.length > 0 && t.prepaid}
      </p>
    </>
  );
}

function Summary({ slice: { theCase, exact, known, cuts, trials } }: { slice: Slice }) {
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const adjusted = useRiskLabel(theCase);
  const { x } = trials[trials.length - 1];
  const [estimate, truth] = [known, exact].map((curve) => snap(valueAt(curve, x)));
  const storage = format.storage(snap(x));
  return (
    <p role="status" className={shared.point} data-testid="summary">
      {t.summary(cuts.length, trials.length)}{' '}
      {isClose(estimate, truth, exact[0].y)
        ? t.exactAtTrial(storage, adjusted(format.money(truth)))
        : t.shortAtTrial(storage, format.money(estimate), adjusted(format.money(truth)))}
    </p>
  );
}

function SolvedMap({
  knowledge,
  hydro,
  commitment,
}: {
  knowledge: Knowledge;
  hydro: number;
  commitment: number;
}) {
  const task = useSolved('mapCommitment', knowledge, hydro, commitment);
  return <Solved task={task}>{(map) => <CommitmentChart map={map} height={CHART_HEIGHT} />}</Solved>;
}
