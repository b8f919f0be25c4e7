import { X } from 'lucide-react';
import { useCaseStore } from '../../store/case';
import { flush } from '../../store/saved/queue';
import { dismissIncident, useSavedStatus } from '../../store/saved/status';
import { hrefOf } from '../../store/view';
import { Button, IconButton, Notice, Row } from '../controls';
import { downloadCase } from '../editor/exchange/download-case';
import { useText } from '../i18n';
import styles from './Library.module.css';
import { text } from './text';

/** Says what went wrong with saving, on whichever screen the user is. */
export function SavingNotices() {
  const t = useText(text);
  const { failure, incidents } = useSavedStatus();
  const toLibrary = <a href={hrefOf('cases')}>{t.title}</a>;
  return (
    <div className={styles.notices}>
      {failure && (
        <Notice
          tone="warning"
          title={t.failures[failure].title}
          action={
            <Row>
              <Button size="small" onClick={() => downloadCase(useCaseStore.getState().current)}>
                {t.downloadCase}
              </Button>
              <Button size="small" onClick={() => (failure === 'outdated' ? location.reload() : flush())}>
                {failure === 'outdated' ? t.reload : t.tryAgain}
              </Button>
            </Row>
          }
        >
          {t.failures[failure].advice} {failure === 'full' && toLibrary}
        </Notice>
      )}
      {incidents.map((incident) => (
        <Notice
          key={incident}
          tone="warning"
          action={
            <IconButton icon={X} size="small" label={t.dismiss} onClick={() => dismissIncident(incident)} />
          }
        >
          {t.incidents[incident]} {toLibrary}
        </Notice>
      ))}
    </div>
  );
}
