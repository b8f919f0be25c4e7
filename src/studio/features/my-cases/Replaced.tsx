import { Undo2 } from 'lucide-react';
import { listSome } from '../../../engine/fit';
import { useRecordStore } from '../../state/record';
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

/** The inflow record belongs to no case, so a case's undo can't bring it back. */
export function Replaced() {
  const t = useText(text).replaced;
  const language = useLanguage();
  const { previous: record, bringBack } = useRecordStore();
  if (!record) return null;
  const files = record?.imported?.files.map(({ name }) => ({ en: name, pt: name }));
  return (
    <Section title={t.title}>
      {files && <Item onBringBack={bringBack}>{t.record(listSome(files)[language])}</Item>}
    </Section>
  );
}
