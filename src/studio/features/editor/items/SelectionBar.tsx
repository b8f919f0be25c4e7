import { produce } from 'immer';
import { CalendarRange, Copy, Pencil, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { deleteItems, duplicateItems, retiredIds } from '../../../../editing';
import { itemsOf, LISTS, type Case, type ListName } from '../../../../engine/case';
import { useCaseStore } from '../../../state/case';
import { Button, toast } from '../../../kit/controls';
import { Dialog } from '../../../kit/controls/Dialog';
import { useFormat, useText } from '../../../kit/words';
import { applyOrTell } from '../../../kit/attempt';
import styles from '../Editor.module.css';
import { itemsTarget } from '../rules/rule-target';
import { Rules } from '../rules/Rules';
import { text as rulesText } from '../rules/text';
import type { Sheet } from '../sheet/sheet';
import { BulkDialog } from './BulkDialog';
import { text } from './text';

interface SelectionBarProps {
  list: ListName;
  sheet: Sheet;
  shown: number;
  selected: ReadonlySet<string>;
  onClear(): void;
}

const countItems = (theCase: Case) => LISTS.reduce((sum, list) => sum + itemsOf(theCase, list).length, 0);

/** Under a table: how many rows it shows, and what can be done with the selected ones. */
export function SelectionBar({ list, sheet, shown, selected, onClear }: SelectionBarProps) {
  const t = useText(text);
  const { number } = useFormat();
  const [editing, setEditing] = useState(false);
  const { overTime } = useText(rulesText);
  const [dating, setDating] = useState(false);
  const total = sheet.rowNames.length;

  function duplicate() {
    const { original, deleted } = useCaseStore.getState();
    const retired = retiredIds(list, original, deleted);
    applyOrTell((theCase) => produce(theCase, (draft) => duplicateItems(draft, list, selected, retired)));
  }

  function remove() {
    if (list === 'buses' && selected.size === total) return toast(t.lastBus, { tone: 'warning' });
    const before = countItems(useCaseStore.getState().current);
    if (!applyOrTell((theCase) => produce(theCase, (draft) => deleteItems(draft, list, selected)))) return;
    const attached = before - countItems(useCaseStore.getState().current) - selected.size;
    if (attached > 0) toast(t.deletedAttached(attached));
    onClear();
  }

  return (
    <div className={styles.selection}>
      <span role="status">
        {selected.size > 0
          ? t.selected(number(selected.size), number(total))
          : shown < total
            ? t.shown(number(shown), number(total))
            : t.tick}
      </span>
      {selected.size > 0 && (
        <>
          <Button size="small" icon={Pencil} onClick={() => setEditing(true)}>
            {t.editSelected}
          </Button>
          <Button size="small" icon={CalendarRange} onClick={() => setDating(true)}>
            {overTime}
          </Button>
          <Button size="small" icon={Copy} onClick={duplicate}>
            {t.duplicate}
          </Button>
          <Button size="small" variant="danger" icon={Trash2} onClick={remove}>
            {t.delete}
          </Button>
        </>
      )}
      {dating && (
        <Dialog
          title={`${overTime}: ${selected.size === 1 ? [...selected][0] : t.rows(selected.size)}`}
          onClose={() => setDating(false)}
        >
          <Rules
            target={itemsTarget(list, selected)}
            columns={sheet.columns.filter(({ kind }) => kind === 'series')}
            onApplied={() => setDating(false)}
          />
        </Dialog>
      )}
      {editing && (
        <BulkDialog list={list} columns={sheet.columns} ids={selected} onClose={() => setEditing(false)} />
      )}
    </div>
  );
}
