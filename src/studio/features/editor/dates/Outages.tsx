import { produce } from 'immer';
import { itemsOf, type Case, type ListName } from '../../../../engine/case';
import { putBack, spellsIn, stagesOut, type Spell } from '../../../../editing';
import { useCaseStore } from '../../../state/case';
import { Button, Notice } from '../../../kit/controls';
import { useCaseFormat, useText } from '../../../kit/words';
import { applyOrTell } from '../../../kit/attempt';
import { useEarlier } from '../use-earlier';
import { text } from './text';

const MOST_SPELLS = 8;

/** The spells in which some items are out of service, each with the means to end it. */
export function Outages({ list, ids }: { list: ListName; ids: ReadonlySet<string> }) {
  const t = useText(text);
  const current = useCaseStore((store) => store.current);
  const earlier = useEarlier();
  const format = useCaseFormat(current);
  const { horizon } = current;
  const outages = itemsOf(current, list)
    .filter(({ id }) => ids.has(id))
    .flatMap((item) => spellsIn(stagesOut(item, list, horizon)).map((spell) => ({ id: item.id, spell })));

  function end(id: string, spell: Spell) {
    const find = (theCase: Case) => itemsOf(theCase, list).find((item) => item.id === id);
    applyOrTell((theCase) =>
      produce(theCase, (draft) => {
        const item = find(draft);
        if (item) putBack(item, list, horizon, spell, find(earlier));
      }),
    );
  }

  return outages.slice(0, MOST_SPELLS).map(({ id, spell }) => (
    <Notice
      key={`${spell[0]} ${id}`}
      action={
        <Button size="small" onClick={() => end(id, spell)}>
          {t.putBack}
        </Button>
      }
    >
      {t.out(id, [...new Set(spell)].map(format.shortStage).join(' – '))}
    </Notice>
  ));
}
