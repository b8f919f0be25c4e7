import type { ReactNode } from 'react';
import type { ListName } from '../../../../engine/case';
import { Button } from '../../../kit/controls';
import { Dialog } from '../../../kit/controls/Dialog';
import { useText } from '../../../kit/words';
import type { Column, Sheet } from '../sheet/sheet';
import { text } from './text';

/** For the dialogs that edit a list held in one cell of another sheet. */
export interface ListDialogProps {
  parent: Sheet;
  /** The list whose items are the parent's rows, if they are. */
  list?: ListName;
  row: number;
  column: Column;
  onClose(): void;
}

/** Its edits take effect at once, so all that is left to do is close it. */
export function ListDialog(props: { title: string; onClose(): void; children: ReactNode }) {
  const t = useText(text);
  return <Dialog {...props} actions={<Button onClick={props.onClose}>{t.done}</Button>} />;
}
