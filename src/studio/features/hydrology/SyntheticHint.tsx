import { Dices } from 'lucide-react';
import type { InflowRecord } from '../../../engine/fit';
import { useCaseStore } from '../../state/case';
import { useRecordStore } from '../../state/record';
import { Button, Notice, Row } from '../../kit/controls';
import { useText } from '../../kit/words';
import { text } from './text';

/** Leads from a dull synthetic record, or from another case's, to one that is worth looking at. */
export function SyntheticHint({ record, unsuited }: { record: InflowRecord; unsuited: boolean }) {
  const t = useText(text);
  const current = useCaseStore((state) => state.current);
  const loadSynthetic = useRecordStore((state) => state.loadSynthetic);
  const { hydros = [], inflows } = current;
  if (!unsuited && hydros.every(({ id }) => record.series.some(({ name }) => name === id))) {
    return inflows?.seasons.length === 1 && <Notice>{t.seasonless}</Notice>;
  }
  return (
    <Row>
      <Button variant="primary" icon={Dices} onClick={() => loadSynthetic(current)}>
        {t.drawAgain}
      </Button>
    </Row>
  );
}
