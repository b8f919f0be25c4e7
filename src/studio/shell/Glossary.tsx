import { BookOpen } from 'lucide-react';
import { useState } from 'react';
import { Dialog, IconButton } from '../kit/controls';
import { glossary, useLanguage, useText } from '../kit/words';
import styles from './Glossary.module.css';
import { text } from './text';

/** A button that opens every term's explanation. */
export function Glossary() {
  const t = useText(text);
  const language = useLanguage();
  const [open, setOpen] = useState(false);
  return (
    <>
      <IconButton icon={BookOpen} label={t.glossary} onClick={() => setOpen(true)} />
      {open && (
        <Dialog wide title={t.glossary} onClose={() => setOpen(false)}>
          <dl className={styles.terms}>
            {Object.values(glossary[language])
              .sort((a, b) => a.name.localeCompare(b.name, language))
              .map(({ name, meaning }) => (
                <div key={name}>
                  <dt>{name}</dt>
                  <dd>{meaning}</dd>
                </div>
              ))}
          </dl>
        </Dialog>
      )}
    </>
  );
}
