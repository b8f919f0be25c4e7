import { Upload } from 'lucide-react';
import { type ComponentProps, useRef } from 'react';
import { Button } from '../../kit/controls';
import { useText } from '../../kit/words';
import { text } from './text';
import type { RecordImport } from './use-import';

export function ChooseFiles({
  importer,
  children,
  ...button
}: { importer: RecordImport } & ComponentProps<typeof Button>) {
  const t = useText(text);
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} icon={Upload} aria-busy={importer.reading} onClick={() => input.current?.click()}>
        <span aria-live="polite">{importer.reading ? t.reading : children}</span>
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple
        accept=".csv,.tsv,.txt,.xlsx"
        onChange={({ target }) => {
          void importer.read([...(target.files ?? [])]);
          target.value = '';
        }}
      />
    </>
  );
}
