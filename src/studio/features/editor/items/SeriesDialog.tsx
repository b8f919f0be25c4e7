import { useState } from 'react';
import { reshape } from '../edits/series-forms';
import {
  baseOf,
  CASE_LIMITS,
  cyclic,
  isByStage,
  isDated,
  mapSeries,
  periodNoun,
  SEASONS_PER_YEAR,
  seriesAt,
  seriesEntries,
  type Case,
  type Series,
} from '../../../../engine/case';
import { valueAt } from '../../../../engine/basics';
import { useCaseStore } from '../../../state/case';
import { Button, Disclosure, Row } from '../../../kit/controls';
import { Dialog } from '../../../kit/controls/Dialog';
import { NumberField } from '../../../kit/controls/NumberField';
import { useCaseFormat, useText } from '../../../kit/words';
import { applyOrTell, attempt } from '../../../kit/attempt';
import styles from '../Editor.module.css';
import { cellTarget, itemsTarget } from '../rules/rule-target';
import { Rules } from '../rules/Rules';
import { seasonNames } from '../season-names';
import { Grid } from '../sheet/Grid';
import { type Column, enterCell, readCell, type Sheet } from '../sheet/sheet';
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
  const seriesIn = (theCase: Case) =>
    baseOf((readCell(theCase, parent, row, column) ?? empty ?? 1) as Series);
  const series = seriesIn(current);
  const entries = seriesEntries(series);
  const [openedOnList] = useState(entries.length > 1 || isDated(readCell(current, parent, row, column)));
  const earlier = parent.earlier(row, column);
  const title = `${column.title}, ${parent.rowNames[row]}`;

  const dated = isByStage(series);
  const setTo = (theCase: Case, base: unknown) => enterCell(theCase, parent, row, column, base);
  const withLength = (length: number, byStage = dated) =>
    setTo(current, reshape(series, horizon, length, byStage));

  function earlierEntry(entry: number) {
    const was = baseOf((earlier?.value ?? empty ?? 1) as Series);
    return earlier && { value: dated ? seriesAt(was, horizon, entry) : cyclic(seriesEntries(was), entry) };
  }

  const { fromShare: ofRow } = column;
  const fromShare = ofRow && ((share: number) => ofRow(share, current, row));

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
      columns: [{ ...column, kind: 'number', optional: false, derived, fromShare }],
      rowHeading: dated ? t.stage : t.season,
      rowNames: dated ? [...Array(length).keys()].map(format.shortStage) : seasonNames(length, format),
      pathOf: () => parent.pathOf(row, column),
      earlier: earlierEntry,
      resized: (_, rows) => ({ theCase: withLength(rows), sheet: sheetOf(rows) }),
    };
  }

  const { period } = format.calendar;
  const presets = [
    { label: t.constant, length: 1, byStage: false },
    ...(period
      ? [
          {
            label: t.each(periodNoun(period, format.language)),
            length: SEASONS_PER_YEAR[period],
            byStage: false,
          },
        ]
      : []),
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
  if (horizon.stages === 1)
    return (
      <ListDialog title={title} onClose={onClose}>
        {values}
      </ListDialog>
    );

  // No “Done” here: beside “Apply”, it would seem to apply the form too.
  return (
    <Dialog title={title} onClose={onClose}>
      <Rules
        target={list ? itemsTarget(list, new Set([parent.rowNames[row]])) : cellTarget(parent, row, column)}
        columns={[column]}
        onApplied={onClose}
      />
      {openedOnList ? values : <Disclosure summary={t.values}>{values}</Disclosure>}
    </Dialog>
  );
}
