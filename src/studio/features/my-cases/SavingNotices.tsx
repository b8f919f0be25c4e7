import { X } from 'lucide-react';
import { useCaseStore } from '../../state/case';
import { flush } from '../../state/saved/queue';
import { dismissIncident, type Incident, useSavedStatus } from '../../state/saved/status';
import { hrefOf } from '../../state/view';
import { Button, IconButton, Notice, Row } from '../../kit/controls';
import { downloadCase } from '../../kit/files/download-case';
import { useLanguage, useText } from '../../kit/words';
import type { ScreenDefinition } from '../../kit/define-screen';
import styles from './MyCases.module.css';
import { text } from './text';

/** Where to look, for the incidents that are not about a saved case. */
const PLACES: Partial<Record<Incident, string>> = {
  recordChanged: 'hydrology',
};

export interface SavingProps {
  screenAt(path: string): ScreenDefinition | undefined;
}

/** Says what went wrong with saving, on whichever screen the user is. */
export function SavingNotices({ screenAt }: SavingProps) {
  const language = useLanguage();
  const linkTo = (path = 'cases') => <a href={hrefOf(path)}>{screenAt(path)?.title[language]}</a>;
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
          {t.failures[failure].advice} {failure === 'full' && linkTo()}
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
          {t.incidents[incident]} {linkTo(PLACES[incident])}
        </Notice>
      ))}
    </div>
  );
}
