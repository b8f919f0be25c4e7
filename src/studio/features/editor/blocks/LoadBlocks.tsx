import { Plus, Trash2 } from 'lucide-react';
import { useMemo, useState } from 'react';
import { addBlock, deleteBlocks, describeFactor, replaceBlocks, VARYING_LISTS } from '../../../../editing';
import { itemsOf, seriesAt, type Case } from '../../../../engine/case';
import { useCaseStore } from '../../../state/case';
import { Button, Row, Section } from '../../../kit/controls';
import { useLanguage, useText } from '../../../kit/words';
import { applyOrTell } from '../../../kit/attempt';
import styles from '../Editor.module.css';
import { SeriesDialog } from '../items/SeriesDialog';
import { Grid } from '../sheet/Grid';
import type { Column } from '../sheet/sheet';
import { useEarlier } from '../use-earlier';
import { blockSheet } from './block-sheet';
import { text } from './text';

const FIRST_SHARES = [0.1, 0.5, 0.4];
const MOST_NAMED = 6;
const NOTICEABLE = 5e-4;

/** The items whose factors, weighted by the first stage's shares, don't average 1. */
function unevenItems(theCase: Case): { id: string; mean: number }[] {
  const { horizon } = theCase;
  const shares = horizon.blocks?.map(({ share }) => seriesAt(share, horizon, 0)) ?? [];
  return VARYING_LISTS.flatMap((list) => itemsOf(theCase, list))
    .map(({ id, blockFactors }) => ({
      id,
      mean: shares.reduce(
        (sum, share, block) => sum + share * seriesAt(blockFactors?.[block] ?? 1, horizon, 0),
        0,
      ),
    }))
    .filter(({ mean }) => Math.abs(mean - 1) > NOTICEABLE);
}

/** One button, until the case has blocks. */
export function LoadBlocks() {
  const t = useText(text);
  const language = useLanguage();
  const current = useCaseStore((store) => store.current);
  const earlier = useEarlier();
  const sheet = useMemo(() => blockSheet(current, earlier, language), [current, earlier, language]);
  const [chosen, setChosen] = useState<ReadonlySet<string>>(new Set());
  const [opened, setOpened] = useState<{ row: number; column: Column }>();

  if (!current.horizon.blocks) {
    const blocks = FIRST_SHARES.map((share, block) => ({ id: t.firstNames[block], share }));
    return (
      <Row>
        <Button
          variant="quiet"
          icon={Plus}
          onClick={() => applyOrTell((theCase) => replaceBlocks(theCase, blocks))}
        >
          {t.split}
        </Button>
      </Row>
    );
  }

  function add() {
    let number = sheet.rowNames.length + 1;
    while (sheet.rowNames.includes(t.block(number))) number++;
    applyOrTell((theCase) => addBlock(theCase, t.block(number)));
  }

  const uneven = unevenItems(current).map(({ id, mean }) => `${id} ${describeFactor(mean, language)}`);
  return (
    <Section title={t.title} lead={t.lead}>
      <div className={styles.table}>
        <div className={styles.toolbar}>
          <Button icon={Plus} onClick={add}>
            {t.add}
          </Button>
          {sheet.rowNames.some((name) => chosen.has(name)) && (
            <Button
              icon={Trash2}
              variant="danger"
              onClick={() => applyOrTell((theCase) => deleteBlocks(theCase, chosen)) && setChosen(new Set())}
            >
              {t.delete}
            </Button>
          )}
        </div>
        <Grid
          sheet={sheet}
          selection={{ chosen, onChange: setChosen }}
          onOpen={(row, column) => setOpened({ row, column })}
        />
        {uneven.length > 0 && (
          <p className={styles.explanation}>
            {t.energy(uneven.slice(0, MOST_NAMED).join(', ') + (uneven.length > MOST_NAMED ? '…' : ''))}
          </p>
        )}
      </div>
      {opened && opened.row < sheet.rowNames.length && (
        <SeriesDialog parent={sheet} {...opened} onClose={() => setOpened(undefined)} />
      )}
    </Section>
  );
}
