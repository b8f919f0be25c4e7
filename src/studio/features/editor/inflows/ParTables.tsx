import { useState } from 'react';
import { orderOf } from '../edits/inflow-models';
import type { ParInflows } from '../../../../engine/case';
import { Select } from '../../../kit/controls';
import { Tabs } from '../../../kit/controls/Tabs';
import { useText } from '../../../kit/words';
import styles from '../Editor.module.css';
import { Grid } from '../sheet/Grid';
import { type InflowContext, meansSheet, pastSheet, weightsSheet } from './inflow-sheets';
import { Openings } from './Openings';
import { text } from './text';

const PARTS = ['means', 'weights', 'openings', 'past'] as const;

export function ParTables({ context, model }: { context: InflowContext; model: ParInflows }) {
  const t = useText(text);
  const [picked, setPart] = useState<(typeof PARTS)[number]>('means');
  const [pickedLag, setLag] = useState(0);
  const order = orderOf(model);
  const parts = PARTS.filter((part) => order > 0 || part === 'means' || part === 'openings');
  const part = parts.includes(picked) ? picked : 'means';
  const lag = Math.min(pickedLag, order - 1);
  const lags = Array.from({ length: order }, (_, value) => ({ value, label: t.lag(value + 1) }));

  return (
    <Tabs
      label={t.parts}
      options={parts.map((value) => ({ value, label: t[value] }))}
      value={part}
      onChange={setPart}
    >
      <div className={styles.table}>
        <p className={styles.explanation}>{part === 'openings' ? t.explain[model.noise] : t.explain[part]}</p>
        {part === 'weights' && order > 1 && (
          <div className={styles.toolbar}>
            <Select label={t.weights} hideLabel options={lags} value={lag} onChange={setLag} />
          </div>
        )}
        {part === 'means' && <Grid sheet={meansSheet(context)} />}
        {part === 'weights' && <Grid sheet={weightsSheet(context, lag)} />}
        {part === 'openings' && <Openings context={context} />}
        {part === 'past' && <Grid sheet={pastSheet(context, order)} />}
      </div>
    </Tabs>
  );
}
