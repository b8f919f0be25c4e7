import { Check, Copy } from 'lucide-react';
import { useId, useRef, useState } from 'react';
import { defineText, useText } from '../words';
import { Button } from './Button';
import styles from './CopyField.module.css';
import { Notice } from './Notice';

const text = defineText({
  en: {
    copy: 'Copy',
    copied: 'Copied',
    byHand: 'The browser did not allow copying. The text is selected: copy it yourself.',
  },
  pt: {
    copy: 'Copiar',
    copied: 'Copiado',
    byHand: 'O navegador não permitiu copiar. O texto está selecionado: copie-o você mesmo.',
  },
});

/** A line of text to take elsewhere. */
export function CopyField({ label, value }: { label: string; value: string }) {
  const t = useText(text);
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [result, setResult] = useState<'done' | 'refused'>();

  async function copy() {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      setResult('done');
    } catch {
      setResult('refused');
    }
  }

  return (
    <>
      <div className={styles.field}>
        <label id={`${id}-label`} htmlFor={id}>
          {label}
        </label>
        <input ref={field} id={id} readOnly value={value} onFocus={({ target }) => target.select()} />
        <Button
          variant="primary"
          icon={result === 'done' ? Check : Copy}
          aria-live="polite"
          aria-describedby={`${id}-label`}
          onClick={copy}
        >
          {result === 'done' ? t.copied : t.copy}
        </Button>
      </div>
      {result === 'refused' && <Notice tone="warning">{t.byHand}</Notice>}
    </>
  );
}
