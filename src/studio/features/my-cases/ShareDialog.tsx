import { Download } from 'lucide-react';
import { useMemo } from 'react';
import { bundledOriginal } from '../../../engine/case';
import { InputError, isSame, orRefusal } from '../../../engine/basics';
import type { RunSettings } from '../../../engine/study';
import { packLink } from '../../../files/link';
import { earlierOf, useCaseStore, type CaseDocument } from '../../state/case';
import { isReproducible } from '../../state/outcome';
import { useRunStore } from '../../state/run';
import { scenariosOf } from '../../state/scenarios';
import { namesakeOf } from '../../kit/words/case-name';
import { hrefOf } from '../../state/view';
import { Button, Notice } from '../../kit/controls';
import { Dialog } from '../../kit/controls/Dialog';
import { CopyField } from '../../kit/controls/CopyField';
import { downloadCase } from '../../kit/files/download-case';
import { Refusal } from '../../kit/files/Refusal';
import { isServedLocally } from '../../kit/served-locally';
import { useFormat, useText } from '../../kit/words';
import styles from './MyCases.module.css';
import { text } from './text';

/** Chat and mail programs begin to cut links at about this length. */
const LONG_LINK = 4000;

/** Leaves out an original that the link's reader would take by itself, and the scenarios that are not on show. */
function linkTo(document: CaseDocument, settings: RunSettings): string {
  const { current } = document;
  const namesake = namesakeOf(current);
  const original = earlierOf(document);
  const scenarios = scenariosOf(document).filter(({ isBaseline, isHidden }) => isBaseline || !isHidden);
  const payload = packLink({
    case: current,
    settings,
    ...(!isSame(original, namesake ? bundledOriginal(namesake, current) : current) && { original }),
    ...(scenarios.length > 0 && { scenarios }),
  });
  return new URL(hrefOf(`open/${payload}`), location.href).href;
}

export function ShareDialog({ onClose }: { onClose(): void }) {
  const t = useText(text);
  const { number } = useFormat();
  const document = useCaseStore();
  // The link gives the figures on show, which a longer run than the chosen one may have made.
  const shown = useRunStore(({ outcome }) => (outcome?.case === document.current ? outcome : undefined));
  const chosen = useRunStore((store) => store.settings);
  const settings = shown?.settings ?? chosen;
  const differs = shown && (!isReproducible(shown.result) || shown.isStopped);
  const link = useMemo(() => orRefusal(() => linkTo(document, settings)), [document, settings]);

  return (
    <Dialog
      title={t.share}
      onClose={onClose}
      actions={
        <Button icon={Download} onClick={() => downloadCase(document.current)}>
          {t.downloadCase}
        </Button>
      }
    >
      <p>{t.shareLead}</p>
      {link instanceof InputError ? (
        <Refusal title={t.sendFile} error={link} />
      ) : (
        <>
          <CopyField label={t.link} value={link} />
          {differs && <Notice>{t.coldRun}</Notice>}
          {isServedLocally() && <p className={styles.quiet}>{t.localLink}</p>}
          {link.length > LONG_LINK && <p className={styles.quiet}>{t.longLink(number(link.length))}</p>}
        </>
      )}
    </Dialog>
  );
}
