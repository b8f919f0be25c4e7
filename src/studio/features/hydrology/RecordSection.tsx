import { Trash2 } from 'lucide-react';
import {
  describeMissing,
  lastYear,
  listSome,
  recordPeriod,
  seriesOf,
  withinYears,
  yearCount,
  type InflowRecord,
} from '../../../engine/fit';
import { useRecordStore, type MatchedRecord } from '../../state/record';
import { Button, Disclosure, Notice, Row, Section, Select, toast } from '../../kit/controls';
import { useLanguage, useText } from '../../kit/words';
import { ChooseFiles } from './ChooseFiles';
import { Notes } from './Notes';
import { RecordTable } from './RecordTable';
import { SyntheticHint } from './SyntheticHint';
import { text } from './text';
import { useByStorage } from './use-by-storage';
import type { RecordImport } from './use-import';
import { YearStripes } from './YearStripes';

function YearRange({ whole, used }: { whole: InflowRecord; used: InflowRecord }) {
  const t = useText(text);
  const { years, setYears } = useRecordStore();
  const [from, to] = [used.firstYear, lastYear(used)];
  const options = Array.from({ length: yearCount(whole) }, (_, index) => whole.firstYear + index).map(
    (year) => ({
      value: year,
      label: year,
    }),
  );
  return (
    <Row>
      <Select
        label={t.from}
        options={options}
        value={from}
        onChange={(year) => setYears({ ...years, from: year, ...(year > to && { to: year }) })}
      />
      <Select
        label={t.to}
        options={options}
        value={to}
        onChange={(year) => setYears({ ...years, ...(year < from && { from: year }), to: year })}
      />
    </Row>
  );
}

export function RecordSection({
  record: whole,
  notes,
  matches,
  refusal,
  importer,
}: MatchedRecord & { importer: RecordImport }) {
  const t = useText(text);
  const language = useLanguage();
  const { imported, synthetic, years, clear } = useRecordStore();
  const leading = useByStorage(matches, ({ hydro }) => hydro).flatMap(seriesOf);
  if (!imported) return null;
  const record = withinYears(whole, years);
  const missing = describeMissing(record);
  const files = listSome(imported.files.map(({ name }) => ({ en: name, pt: name })))[language];
  const layouts = [...new Set(imported.files.map(({ layout }) => t.layouts[layout].name.toLowerCase()))].join(
    '; ',
  );

  function remove() {
    importer.dismiss();
    toast(t.removed, { action: { label: t.undo, run: clear() } });
  }

  return (
    <Section
      title={synthetic ? t.syntheticRecord : t.record}
      lead={
        synthetic
          ? t.syntheticLead(yearCount(whole))
          : t.recordLead(
              whole.series.length,
              t.periods[recordPeriod(imported.record)],
              whole.firstYear,
              lastYear(whole),
              files,
              layouts,
            )
      }
      actions={
        <>
          <ChooseFiles importer={importer}>{synthetic ? t.useOwn : t.addFiles}</ChooseFiles>
          <Button variant="quiet" icon={Trash2} onClick={remove}>
            {t.remove}
          </Button>
        </>
      }
    >
      {synthetic && <SyntheticHint record={whole} unsuited={refusal !== undefined} />}
      <YearStripes whole={whole} used={record} leading={leading} />
      <YearRange whole={whole} used={record} />
      {missing && <Notice tone="warning">{missing[language]}</Notice>}
      <Notes
        notes={[
          ...imported.notes,
          ...notes,
          ...(missing || synthetic ? [] : [{ en: text.en.complete, pt: text.pt.complete }]),
        ]}
      />
      <Disclosure summary={t.showValues}>
        <RecordTable record={record} />
      </Disclosure>
    </Section>
  );
}
