import { useState } from 'react';
import { fieldTitle } from '../../../editing';
import { useCaseStore } from '../../state/case';
import { useCaseFormat, useText } from '../../kit/words';
import styles from './Editor.module.css';
import { SeriesDialog } from './items/SeriesDialog';
import { Grid } from './sheet/Grid';
import type { Column, Sheet } from './sheet/sheet';
import { text } from './text';
import { useEarlier } from './use-earlier';

/** A table of one cell, which has the calendar of any other series. */
export function CarbonPrice() {
  const t = useText(text).carbon;
  const { language, units } = useCaseFormat(useCaseStore((store) => store.current));
  const earlier = useEarlier();
  const [isOpen, setOpen] = useState(false);
  const title = fieldTitle('carbonPrice', language);
  const unit = t.perTonne(units.money);
  const column: Column = {
    key: 'carbonPrice',
    title,
    unit,
    kind: 'series',
    width: 9,
    optional: true,
    fallback: 0,
  };
  const sheet: Sheet = {
    key: 'carbon',
    label: title,
    columns: [column],
    rowHeading: t.emitted,
    rowNames: ['CO₂'],
    pathOf: () => ['carbonPrice'],
    earlier: () => ({ value: earlier.carbonPrice }),
  };
  return (
    <div className={styles.small}>
      <Grid sheet={sheet} onOpen={() => setOpen(true)} />
      {isOpen && <SeriesDialog parent={sheet} row={0} column={column} onClose={() => setOpen(false)} />}
    </div>
  );
}
