import { useState } from 'react';
import { resize } from '../edits/inflow-models';
import {
  CASE_LIMITS,
  cyclic,
  isDated,
  mapSeries,
  seasonOf,
  seriesAt,
  seriesEntries,
  seriesMean,
  type Case,
  type Series,
} from '../../../../engine/case';
import { tidy, valueAt } from '../../../../engine/basics';
import { useCaseStore } from '../../../state/case';
import { Button, Disclosure, Row } from '../../../kit/controls';
import { Dialog } from '../../../kit/controls/Dialog';
import { NumberField } from '../../../kit/controls/NumberField';
import { useCaseFormat, useText } from '../../../kit/words';
import { applyOrTell, attempt } from '../../../kit/attempt';
import styles from '../Editor.module.css';
import { DatedForm } from '../dates/DatedForm';
import { seasonNames } from '../season-names';
import { Grid } from '../sheet/Grid';
import { type Column, readCell, type Sheet, writeCell } from '../sheet/sheet';
import { ListDialog, type ListDialogProps } from './ListDialog';
import { text } from './text';

export function SeriesDialog({ parent, list, row, column, onClose }: ListDialogProps) {
  const t = useText(text);
  const current = useCaseStore((store) => store.current);
  const format = useCaseFormat(current);
  const { horizon } = current;
  // An empty reverse capacity follows the capacity.
  const empty =
    column.key === 'reverseCapacity' ? valueAt(current, ['lines', row, 'capacity']) : column.fallback;
  const seriesIn = (theCase: Case) => (readCell(theCase, parent, row, column) ?? empty ?? 1) as Series;
  const series = seriesIn(current);
  const entries = seriesEntries(series);
  const [openedOnList] = useState(entries.length > 1);
  const earlier = parent.earlier(row, column);
  const title = `${column.title}, ${parent.rowNames[row]}`;

  const dated = isDated(series);
  const stagesUpTo = (length: number) => [...Array(length).keys()];
  const setTo = (theCase: Case, value: unknown) => writeCell(theCase, parent, row, column, value);

  function withLength(length: number, byStage = dated) {
    if (length === 1) return setTo(current, tidy(seriesMean(series, horizon)));
    if (byStage)
      return setTo(current, { byStage: stagesUpTo(length).map((stage) => seriesAt(series, horizon, stage)) });
    if (!dated) return setTo(current, resize(entries, length));
    // The first round of stages gives each season its value.
    const stageOf = (season: number) => cyclic(stagesUpTo(length), season - seasonOf(horizon, 0));
    return setTo(
      current,
      stagesUpTo(length).map((season) => seriesAt(series, horizon, stageOf(season))),
    );
  }

  function earlierEntry(entry: number) {
    const was = (earlier?.value ?? empty ?? 1) as Series;
    return earlier && { value: dated ? seriesAt(was, horizon, entry) : cyclic(seriesEntries(was), entry) };
  }

  function sheetOf(length: number): Sheet {
    const derived: Column['derived'] = {
      read: (theCase, entry) => seriesEntries(seriesIn(theCase))[entry],
      write: (theCase, entry, value) =>
        setTo(
          theCase,
          mapSeries(seriesIn(theCase), (old, at) => (at === entry ? Number(value) : old)),
        ),
    };
    return {
      key: `${parent.key} ${title}`,
      label: title,
      columns: [{ ...column, kind: 'number', optional: false, derived }],
      rowHeading: dated ? t.stage : t.season,
      rowNames: dated ? stagesUpTo(length).map(format.shortStage) : seasonNames(length, format),
      pathOf: () => parent.pathOf(row, column),
      earlier: earlierEntry,
      resized: (_, rows) => ({ theCase: withLength(rows), sheet: sheetOf(rows) }),
    };
  }

  const presets = [
    { label: t.constant, length: 1, byStage: false },
    ...(format.monthly ? [{ label: t.eachMonth, length: 12, byStage: false }] : []),
    ...(horizon.stages > 1 ? [{ label: t.eachStage, length: horizon.stages, byStage: true }] : []),
  ];

  const values = (
    <div className={styles.dated}>
      <p className={styles.explanation}>{dated ? t.datedLead : t.seriesLead}</p>
      <Row>
        <div className={styles.narrow}>
          <NumberField
            label={t.length}
            value={entries.length}
            integer
            min={1}
            max={CASE_LIMITS.stages}
            onCommit={(length) => attempt(() => withLength(length))}
          />
        </div>
        {presets.map(({ label, length, byStage }) => (
          <Button
            key={label}
            aria-pressed={byStage ? dated : !dated && length === entries.length}
            onClick={() => applyOrTell(() => withLength(length, byStage))}
          >
            {label}
          </Button>
        ))}
      </Row>
      <Grid sheet={sheetOf(entries.length)} />
    </div>
  );
  if (!list || horizon.stages === 1)
    return (
      <ListDialog title={title} onClose={onClose}>
        {values}
      </ListDialog>
    );

  // No “Done” here: beside “Apply”, it would seem to apply the form too.
  return (
    <Dialog title={title} onClose={onClose}>
      <DatedForm list={list} ids={new Set([parent.rowNames[row]])} columns={[column]} onApplied={onClose} />
      {openedOnList ? values : <Disclosure summary={t.values}>{values}</Disclosure>}
    </Dialog>
  );
}
