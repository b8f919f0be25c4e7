import { X } from 'lucide-react';
import { useCaseStore } from '../../store/case';
import { flush } from '../../store/saved/queue';
import { dismissIncident, type Incident, useSavedStatus } from '../../store/saved/status';
import { hrefOf } from '../../store/view';
import { Button, IconButton, Notice, Row } from '../controls';
import { downloadCase } from '../editor/exchange/download-case';
import { useLanguage, useText } from '../i18n';
import { screenAt } from '../shell/screens';
import styles from './Library.module.css';
import { text } from './text';

/** Where to look, for the incidents that are not about a saved case. */
const PLACES: Partial<Record<Incident, string>> = {
  baselineChanged: 'analyse/compare',
  recordChanged: 'hydrology',
};

function ScreenLink({ path = 'cases' }: { path?: string }) {
  const language = useLanguage();
  return <a href={hrefOf(path)}>{screenAt(path)?.title[language]}</a>;
}

/** Says what went wrong with saving, on whichever screen the user is. */
export function SavingNotices() {
  const t = useText(text);
  const { failure, incidents } = useSavedStatus();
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
          {t.failures[failure].advice} {failure === 'full' && <ScreenLink />}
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
          {t.incidents[incident]} <ScreenLink path={PLACES[incident]} />
        </Notice>
      ))}
    </div>
  );
}
