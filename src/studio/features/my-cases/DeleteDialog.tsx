import { Button } from '../../kit/controls';
import { Dialog } from '../../kit/controls/Dialog';
import { useText } from '../../kit/words';
import { text } from './text';

interface DeleteDialogProps {
  title: string;
  /** What will be lost. */
  children: string;
  onDelete(): Promise<void>;
  onClose(): void;
}

/** Asks before what can't be undone. */
export function DeleteDialog({ title, children, onDelete, onClose }: DeleteDialogProps) {
  const t = useText(text);
  return (
    <Dialog
      title={title}
      onClose={onClose}
      actions={
        <>
          <Button onClick={onClose}>{t.keep}</Button>
          <Button variant="danger" onClick={() => onDelete().then(onClose)}>
            {t.delete}
          </Button>
        </>
      }
    >
      <p>{children}</p>
    </Dialog>
  );
}
