import { memo } from 'react';
import { describeChange } from '../../../case/edit/describe';
import type { Change } from '../../../case/edit/diff';
import type { Language } from '../../../text/message';
import { Notice } from '../../controls';
import { useLanguage, useText } from '../../i18n';
import styles from './ChangeList.module.css';
import { text } from './text';

/** The values of a series or of the deficit tiers, where the log of changes would only say "edited". */
function spell(value: unknown, language: Language): unknown {
  if (!Array.isArray(value)) return value;
  const number = (amount: number) => amount.toLocaleString(language, { maximumSignificantDigits: 8 });
  return value
    .map((entry: number | { cost: number; depth?: number }) => {
      if (typeof entry === 'number') return number(entry);
      return entry.depth === undefined
        ? number(entry.cost)
        : `${number(entry.cost)} (${number(entry.depth)})`;
    })
    .join('; ');
}

function describeInFull(change: Change, language: Language): string {
  if (change.kind !== 'field') return describeChange(change)[language];
  const [before, after] = [change.before, change.after].map((value) => spell(value, language));
  return describeChange({ ...change, before, after })[language];
}

/** Every change that an import would make. */
export const ChangeList = memo(function ChangeList({ changes }: { changes: Change[] }) {
  const title = useText(text).changes(changes.length);
  const language = useLanguage();
  return (
    <Notice title={title}>
      {changes.length > 0 && (
        <ul className={styles.changes} aria-label={title} tabIndex={0}>
          {changes.map((change, index) => (
            <li key={index}>{describeInFull(change, language)}</li>
          ))}
        </ul>
      )}
    </Notice>
  );
});
