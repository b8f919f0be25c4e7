import { Dialog } from '../kit/controls/Dialog';
import { glossary, useLanguage, useText } from '../kit/words';
import styles from './Glossary.module.css';
import { text } from './text';

export function GlossaryDialog({ onClose }: { onClose(): void }) {
  const t = useText(text);
  const language = useLanguage();
  return (
    <Dialog wide title={t.glossary} onClose={onClose}>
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
  );
}
