import { Minus, Plus } from 'lucide-react';
import { setAt } from '../../../../engine/basics';
import type { Bus } from '../../../../engine/case';
import { useCaseStore } from '../../../state/case';
import { Button, Row } from '../../../kit/controls';
import { useText } from '../../../kit/words';
import { applyOrTell } from '../../../kit/attempt';
import { Grid } from '../sheet/Grid';
import { readCell, type Sheet } from '../sheet/sheet';
import { ListDialog, type ListDialogProps } from './ListDialog';
import { text } from './text';

const FIRST_TIER_COST = 1000;

const tiersOf = (value: unknown) => (value ?? []) as NonNullable<Bus['deficit']>;

export function TiersDialog({ parent, row, column, onClose }: ListDialogProps) {
  const t = useText(text);
  const current = useCaseStore((store) => store.current);
  const path = parent.pathOf(row, column);
  const tiers = tiersOf(readCell(current, parent, row, column));
  const earlier = tiersOf(parent.earlier(row, column)?.value);
  const title = `${column.title}, ${parent.rowNames[row]}`;
  const setTiers = (next: typeof tiers) => applyOrTell((theCase) => setAt(theCase, path, next));

  const sheet: Sheet = {
    key: `${parent.key} ${title}`,
    label: title,
    columns: [
      { key: 'cost', title: t.tierCost, unit: column.unit, kind: 'number', width: 7 },
      {
        key: 'depth',
        title: t.depth,
        unit: t.depthUnit,
        kind: 'number',
        width: 7,
        optional: true,
        fallback: 1,
      },
    ],
    rowHeading: t.tier,
    rowNames: tiers.map((_, tier) => String(tier + 1)),
    pathOf: (tier, { key }) => [...path, tier, key],
    earlier: (tier, { key }) => earlier[tier] && { value: Reflect.get(earlier[tier], key) },
  };

  return (
    <ListDialog title={title} onClose={onClose}>
      <p>{t.tiersLead}</p>
      {tiers.length > 0 && <Grid sheet={sheet} />}
      <Row>
        <Button
          icon={Plus}
          onClick={() => setTiers([...tiers, { cost: 2 * (tiers.at(-1)?.cost ?? 0) || FIRST_TIER_COST }])}
        >
          {t.addTier}
        </Button>
        <Button icon={Minus} disabled={tiers.length === 0} onClick={() => setTiers(tiers.slice(0, -1))}>
          {t.removeTier}
        </Button>
      </Row>
    </ListDialog>
  );
}
