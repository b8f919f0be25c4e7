import type { Message } from '../../../engine/basics';
import { useLanguage } from '../../kit/words';
import styles from './Hydrology.module.css';

export function Notes({ notes }: { notes: Message[] }) {
  const language = useLanguage();
  if (notes.length === 0) return null;
  return (
    <ul className={styles.notes}>
      {notes.map((note) => (
        <li key={note.en}>{note[language]}</li>
      ))}
    </ul>
  );
}
