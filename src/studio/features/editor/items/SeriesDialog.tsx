import { resize } from '../edits/inflow-models';
import {
  CASE_LIMITS,
  cyclic,
  fieldTitle,
  isDated,
  seriesAt,
  seriesEntries,
  seriesMean,
  setAt,
  tidy,
  type Series,
} from '../../../../engine';
import { useCaseStore } from '../../../state/case';
import { Button, Row } from '../../../kit/controls';
import { NumberField } from '../../../kit/controls/NumberField';
import { useCaseFormat, useText } from '../../../kit/words';
import { applyOrTell, attempt } from '../../../kit/attempt';
import styles from '../Editor.module.css';
import { seasonNames } from '../season-names';
import { Grid } from '../sheet/Grid';
import { readCell, type Sheet } from '../sheet/sheet';
import { ListDialog, type ListDialogProps } from './ListDialog';
import { text } from './text';

const entriesOf = (series: unknown) => seriesEntries((series ?? 0) as Series);

export function SeriesDialog({ parent, row, column, onClose }: ListDialogProps) {
  const t = useText(text);
  const current = useCaseStore((store) => store.current);
  const format = useCaseFormat(current);
  const path = parent.pathOf(row, column);
  const series = readCell(current, parent, row, column);
  const entries = entriesOf(series);
  const earlier = parent.earlier(row, column);
  const title = `${column.title}, ${parent.rowNames[row]}`;

  const dated = isDated(series);
  const stagesUpTo = (length: number) => [...Array(length).keys()];

  function withLength(length: number) {
    if (length === 1) return setAt(current, path, tidy(seriesMean(entries)));
    if (!dated) return setAt(current, path, resize(entries, length));
    const byStage = stagesUpTo(length).map((stage) => seriesAt(series, current.horizon, stage));
    return setAt(current, path, { byStage });
  }

  function sheetOf(length: number, isList: boolean): Sheet {
    return {
      key: `${parent.key} ${title}`,
      label: title,
      columns: [{ ...column, kind: 'number', optional: false }],
      rowHeading: dated ? fieldTitle('stages', format.language) : t.season,
      rowNames: dated ? stagesUpTo(length).map((stage) => format.stage(stage)) : seasonNames(length, format),
      pathOf: (season) => (dated ? [...path, 'byStage', season] : isList ? [...path, season] : path),
      earlier: (season) => earlier && { value: cyclic(entriesOf(earlier.value), season) },
      resized: (_, rows) => ({ theCase: withLength(rows), sheet: sheetOf(rows, true) }),
    };
  }

  const presets = new Map([[1, t.constant]]);
  if (format.monthly) presets.set(12, t.eachMonth);
  if (!presets.has(current.horizon.stages)) presets.set(current.horizon.stages, t.eachStage);

  return (
    <ListDialog title={title} onClose={onClose}>
      {!dated && <p>{t.seriesLead}</p>}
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
        {[...presets].map(([length, label]) => (
          <Button
            key={length}
            aria-pressed={length === entries.length}
            onClick={() => applyOrTell(() => withLength(length))}
          >
            {label}
          </Button>
        ))}
      </Row>
      <Grid sheet={sheetOf(entries.length, Array.isArray(series))} />
    </ListDialog>
  );
}
