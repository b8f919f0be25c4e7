import { Check, Copy, Download } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import { InputError, orRefusal, type Case, type RunSettings } from '../../../engine';
import { packLink } from '../../../files/link';
import { useCaseStore } from '../../state/case';
import { useRunStore } from '../../state/run';
import { hrefOf } from '../../state/view';
import { Button, Dialog, Notice } from '../../kit/controls';
import { downloadCase } from '../../kit/files/download-case';
import { Refusal } from '../../kit/files/Refusal';
import { useFormat, useText } from '../../kit/words';
import styles from './MyCases.module.css';
import { text } from './text';

/** Chat and mail programs begin to cut links at about this length. */
const LONG_LINK = 4000;

const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])$/;

function linkTo(theCase: Case, settings: RunSettings): string {
  return new URL(hrefOf(`open/${packLink({ case: theCase, settings })}`), location.href).href;
}

export function ShareDialog({ onClose }: { onClose(): void }) {
  const t = useText(text);
  const { number } = useFormat();
  const current = useCaseStore((store) => store.current);
  const settings = useRunStore((store) => store.settings);
  const differs = useRunStore(
    ({ outcome, status }) => outcome !== undefined && (outcome.result.reused || status === 'stopped'),
  );
  const link = useMemo(() => orRefusal(() => linkTo(current, settings)), [current, settings]);
  const field = useRef<HTMLInputElement>(null);
  const [copy, setCopy] = useState<'done' | 'refused'>();

  async function copyLink() {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(String(link));
      setCopy('done');
    } catch {
      setCopy('refused');
    }
  }

  return (
    <Dialog
      title={t.share}
      onClose={onClose}
      actions={
        <Button icon={Download} onClick={() => downloadCase(current)}>
          {t.downloadCase}
        </Button>
      }
    >
      <p>{t.shareLead}</p>
      {link instanceof InputError ? (
        <Refusal title={t.sendFile} error={link} />
      ) : (
        <>
          <div className={styles.link}>
            <input
              ref={field}
              readOnly
              aria-label={t.link}
              value={link}
              onFocus={({ target }) => target.select()}
            />
            <Button
              variant="primary"
              icon={copy === 'done' ? Check : Copy}
              aria-live="polite"
              onClick={copyLink}
            >
              {copy === 'done' ? t.copied : t.copy}
            </Button>
          </div>
          {copy === 'refused' && <Notice tone="warning">{t.copyByHand}</Notice>}
          {differs && <Notice>{t.coldRun}</Notice>}
          {LOOPBACK.test(location.hostname) && <p className={styles.quiet}>{t.localLink}</p>}
          {link.length > LONG_LINK && <p className={styles.quiet}>{t.longLink(number(link.length))}</p>}
        </>
      )}
    </Dialog>
  );
}
