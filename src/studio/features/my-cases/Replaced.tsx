import { Undo2 } from 'lucide-react';
import { listSome } from '../../../engine';
import { useBaselineStore } from '../../state/baseline';
import { useRecordStore } from '../../state/record';
import { caseName } from '../../kit/words/case-name';
import { Button, Row, Section, toast } from '../../kit/controls';
import { useLanguage, useText } from '../../kit/words';
import { text } from './text';

function Item({ children, onBringBack }: { children: string; onBringBack(): void }) {
  const t = useText(text).replaced;
  function bringBack() {
    onBringBack();
    toast(t.isBack(children), { tone: 'success' });
  }
  return (
    <Row>
      <Button size="small" icon={Undo2} aria-label={`${t.bringBack}: ${children}`} onClick={bringBack}>
        {t.bringBack}
      </Button>
      <span>{children}</span>
    </Row>
  );
}

/** The baseline and the inflow record belong to no case, so a case's undo can't bring them back. */
export function Replaced() {
  const t = useText(text).replaced;
  const language = useLanguage();
  const { previous: baseline, pin } = useBaselineStore();
  const { previous: record, bringBack } = useRecordStore();
  if (!baseline && !record) return null;
  const files = record?.imported?.files.map(({ name }) => ({ en: name, pt: name }));
  return (
    <Section title={t.title}>
      {baseline && (
        <Item onBringBack={() => pin(baseline)}>{t.baseline(caseName(baseline.case, language))}</Item>
      )}
      {files && <Item onBringBack={bringBack}>{t.record(listSome(files)[language])}</Item>}
    </Section>
  );
}
