import { Trash2 } from 'lucide-react';
import { describeMissing, lastYear, listSome, yearCount, type InflowRecord } from '../../../engine/fit';
import { useRecordStore } from '../../state/record';
import { Button, Disclosure, Notice, Row, Section, Select, toast } from '../../kit/controls';
import { useLanguage, useText } from '../../kit/words';
import { ChooseFiles } from './ChooseFiles';
import { Notes } from './Notes';
import { RecordTable } from './RecordTable';
import { SyntheticHint } from './SyntheticHint';
import { text } from './text';
import type { RecordImport } from './use-import';
import { YearStripes } from './YearStripes';

function YearRange({ whole, used }: { whole: InflowRecord; used: InflowRecord }) {
  const t = useText(text);
  const setYears = useRecordStore((state) => state.setYears);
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
        onChange={(year) => setYears({ from: year, to: Math.max(year, to) })}
      />
      <Select
        label={t.to}
        options={options}
        value={to}
        onChange={(year) => setYears({ from: Math.min(from, year), to: year })}
      />
    </Row>
  );
}

/** `record` is the part of the imported one that lies in the chosen years. */
export function RecordSection({ record, importer }: { record: InflowRecord; importer: RecordImport }) {
  const t = useText(text);
  const language = useLanguage();
  const { imported, synthetic, clear } = useRecordStore();
  if (!imported) return null;
  const whole = imported.record;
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
          : t.recordLead(whole.series.length, whole.firstYear, lastYear(whole), files, layouts)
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
      {synthetic && <SyntheticHint record={whole} />}
      <YearStripes whole={whole} used={record} />
      <YearRange whole={whole} used={record} />
      {missing && <Notice tone="warning">{missing[language]}</Notice>}
      <Notes
        notes={
          missing || synthetic
            ? imported.notes
            : [...imported.notes, { en: text.en.complete, pt: text.pt.complete }]
        }
      />
      <Disclosure summary={t.showValues}>
        <RecordTable record={record} />
      </Disclosure>
    </Section>
  );
}
