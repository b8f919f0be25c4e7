import { Minus, Plus } from 'lucide-react';
import { addValueTier, fieldTitle } from '../../../editing';
import { setAt } from '../../../engine/basics';
import { storedEnergyWhenFull } from '../../../engine/case';
import { useCaseStore } from '../../state/case';
import { Button, Row, Section } from '../../kit/controls';
import { useCaseFormat, useText } from '../../kit/words';
import { applyOrTell } from '../../kit/attempt';
import styles from './Editor.module.css';
import { text as itemsText } from './items/text';
import { Grid } from './sheet/Grid';
import type { Sheet } from './sheet/sheet';
import { text } from './text';
import { useEarlier } from './use-earlier';

/** What stored energy is worth after the last stage: one button, until the case has a tier. */
export function FinalValue() {
  const t = useText(text).finalValue;
  const { tier, addTier, removeTier } = useText(itemsText);
  const current = useCaseStore((store) => store.current);
  const earlier = useEarlier().finalValue ?? [];
  const { language, units, number } = useCaseFormat(current);
  const { finalValue: tiers = [] } = current;
  const add = () => applyOrTell(addValueTier);
  if (tiers.length === 0) {
    return (
      <Row>
        <Button variant="quiet" icon={Plus} onClick={add}>
          {t.start}
        </Button>
      </Row>
    );
  }

  const title = fieldTitle('finalValue', language);
  const full = storedEnergyWhenFull(current);
  const withTiers = (count: number) => Array.from({ length: count }, (_, at) => tiers[at] ?? tiers.at(-1));
  const sheetOf = (count: number): Sheet => ({
    key: 'finalValue',
    label: title,
    columns: [
      {
        key: 'upTo',
        title: t.upTo,
        unit: units.energy,
        kind: 'number',
        width: 9,
        fromShare: (share) => Number((share * full).toPrecision(7)),
      },
      { key: 'value', title: t.value, unit: units.price, kind: 'number', width: 7 },
    ],
    rowHeading: tier,
    rowNames: Array.from({ length: count }, (_, at) => String(at + 1)),
    pathOf: (row, { key }) => ['finalValue', row, key],
    earlier: (row, { key }) => earlier[row] && { value: Reflect.get(earlier[row], key) },
    resized: (theCase, rows) => ({
      theCase: { ...theCase, finalValue: withTiers(rows) },
      sheet: sheetOf(rows),
    }),
  });
  const removeLast = () =>
    applyOrTell((theCase) =>
      setAt(theCase, ['finalValue'], tiers.length > 1 ? tiers.slice(0, -1) : undefined),
    );

  return (
    <Section title={title} lead={t.lead(`${number(full, 0)} ${units.energy}`)}>
      <div className={styles.small}>
        <Grid sheet={sheetOf(tiers.length)} />
      </div>
      <Row>
        <Button icon={Plus} onClick={add}>
          {addTier}
        </Button>
        <Button icon={Minus} onClick={removeLast}>
          {removeTier}
        </Button>
      </Row>
    </Section>
  );
}
