import { CalendarX, DropletOff } from 'lucide-react';
import { useMemo, useState } from 'react';
import { replayRows } from '../../../files/policy-tables';
import { POLICIES } from '../../../engine/study';
import { listYears, recordWindows } from '../../../engine/analysis';
import { recordPeriod, syntheticRecord } from '../../../engine/fit';
import { InputError } from '../../../engine/basics';
import { countStages, type Case } from '../../../engine/case';
import { useReplayTask } from './store';
import { useCaseStore } from '../../state/case';
import { useCaseRecord, useRecordStore } from '../../state/record';
import { hrefOf } from '../../state/view';
import { ExportButton } from '../../kit/analysis/ExportButton';
import { MissingRun } from '../../kit/analysis/MissingRun';
import { TaskView } from '../../kit/analysis/TaskView';
import { useTask } from '../../kit/analysis/use-task';
import { useTrained } from '../../kit/analysis/use-trained';
import { EmptyState, Notice, Screen } from '../../kit/controls';
import { glossary, useFormat, useText } from '../../kit/words';
import { text } from './text';
import { Windows } from './Windows';

function RecordReplay({ theCase }: { theCase: Case }) {
  const t = useText(text);
  const terms = useText(glossary);
  const { language } = useFormat();
  const found = useCaseRecord();
  const own = found instanceof InputError ? undefined : found;
  const hasImported = useRecordStore((state) => state.imported !== undefined && !state.synthetic);
  const refusal =
    hasImported && found instanceof InputError ? found.problems[0].message[language] : undefined;
  const isUnmatched = hasImported && !found;
  const synthetic = !(own && hasImported);
  // A synthetic record stands in for a missing one. It is never stored, so it replaces nothing of the user's.
  const { windows, withoutLags, withHoles, period } = useMemo(() => {
    const record = own ?? syntheticRecord(theCase);
    return { ...recordWindows(theCase, record), period: recordPeriod(record) };
  }, [theCase, own]);
  const [year, setYear] = useState<number>();
  const trained = useTrained();
  const task = useTask(
    useReplayTask,
    trained && windows.length > 0 ? { ...trained, windows, period, synthetic } : undefined,
    true,
  );
  const replays = task.allParts;
  const { stages, reportStages = stages } = theCase.horizon;
  const link = <a href={hrefOf('hydrology')}>{isUnmatched ? t.toMatches : t.toRecord}</a>;
  const leftOut = [
    withHoles.length > 0 && t.withHoles(listYears(withHoles)),
    withoutLags.length > 0 && t.withoutLags(listYears(withoutLags)),
  ]
    .filter(Boolean)
    .join(' ');

  return (
    <Screen
      title={t.title}
      lead={t.lead}
      actions={
        <ExportButton
          name={t.name}
          rows={replays && (() => replayRows(theCase, windows, replays, synthetic))}
        />
      }
    >
      {synthetic && (
        <Notice title={t.syntheticTitle} action={link}>
          {t.syntheticBody} {isUnmatched && t.unmatched} {refusal && t.unsuited(refusal)}
        </Notice>
      )}
      {windows.length === 0 ? (
        <EmptyState icon={CalendarX} title={t.noWindowTitle} action={link}>
          {t.noWindowBody(countStages(reportStages, period, language))} {leftOut}
        </EmptyState>
      ) : (
        <>
          <MissingRun />
          <TaskView task={task} wholeOnly nameStep={(step) => terms[POLICIES[step]].name}>
            {(findings) => (
              <Windows {...findings} leftOut={!synthetic && leftOut} year={year} onPick={setYear} />
            )}
          </TaskView>
        </>
      )}
    </Screen>
  );
}

export function Replay() {
  const t = useText(text);
  const theCase = useCaseStore((state) => state.current);
  if (theCase.hydros?.length) return <RecordReplay theCase={theCase} />;
  return (
    <Screen title={t.title} lead={t.lead}>
      <EmptyState icon={DropletOff} title={t.noHydroTitle}>
        {t.noHydroBody}
      </EmptyState>
    </Screen>
  );
}
