import { Upload } from 'lucide-react';
import { useRef, useState } from 'react';
import { checkSize, type InputKind } from '../../../files/limits';
import { InputError } from '../../../engine/basics';
import { Button } from '../controls';
import { Dialog } from '../controls/Dialog';
import { useText } from '../words';
import { Refusal } from './Refusal';
import { text } from './text';

const ACCEPTED: Partial<Record<InputKind, string>> = {
  case: '.json,.txt',
  backup: '.json,.txt',
  table: '.csv,.tsv,.txt,.xlsx',
};

interface FileButtonProps {
  kind: InputKind;
  /** The button's name in full, where its text leans on the row that it is in. */
  label?: string;
  /** Throws an `InputError` to refuse the file. */
  onRead(bytes: Uint8Array, name: string): unknown;
  children: string;
}

export function FileButton({ kind, label, onRead, children }: FileButtonProps) {
  const t = useText(text);
  const input = useRef<HTMLInputElement>(null);
  const [refused, setRefused] = useState<{ name: string; error: InputError }>();

  async function read(file: File) {
    try {
      checkSize(file.size, kind);
      await onRead(new Uint8Array(await file.arrayBuffer()), file.name);
    } catch (error) {
      const unreadable = new InputError([
        { path: [], message: { en: text.en.unreadable, pt: text.pt.unreadable } },
      ]);
      if (!(error instanceof InputError || error instanceof DOMException)) throw error;
      setRefused({ name: file.name, error: error instanceof InputError ? error : unreadable });
    }
  }

  return (
    <>
      <Button icon={Upload} aria-label={label} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        accept={ACCEPTED[kind]}
        onChange={({ target }) => {
          if (target.files?.[0]) void read(target.files[0]);
          // So that the same file can be chosen again once it is mended.
          target.value = '';
        }}
      />
      {refused && (
        <Dialog title={t.notImported(refused.name)} onClose={() => setRefused(undefined)}>
          <Refusal title={t.unchanged} error={refused.error} />
        </Dialog>
      )}
    </>
  );
}
