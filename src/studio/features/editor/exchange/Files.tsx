import { Download } from 'lucide-react';
import { useState } from 'react';
import { describeRefusal } from '../../../../editing';
import { InputError, refuse } from '../../../../engine/basics';
import { isRiskAverse, isSmallTree } from '../../../../engine/case';
import type { Grid } from '../../../../files/grid';
import { POLICY_EXTENSION } from '../../../../files/policy-file';
import { exportTable, readTableFile, tablesOf, type TableName } from '../../../../files/tables';
import { useCaseStore } from '../../../state/case';
import type { Outcome } from '../../../state/outcome';
import { restoreRuns, useRunStore } from '../../../state/run';
import { openAsNew } from '../../../state/saved/open';
import { useViewStore } from '../../../state/view';
import { inFilesWorker } from '../../../state/files-worker/client';
import { Button, download, fileNameOf, Row, Screen, Section, toast } from '../../../kit/controls';
import { useLanguage, useText } from '../../../kit/words';
import styles from '../Editor.module.css';
import { CaseImport } from '../../../kit/files/CaseImport';
import { downloadCase } from '../../../kit/files/download-case';
import { FileButton } from '../../../kit/files/FileButton';
import { TableImport } from './TableImport';
import { text as fileText } from '../../../kit/files/text';
import { text } from './text';

function Tables() {
  const t = useText(text);
  const language = useLanguage();
  const current = useCaseStore((store) => store.current);
  const [read, setRead] = useState<{ name: TableName; source: Grid }>();

  function save(name: TableName) {
    download(
      fileNameOf(`${current.name} ${t.tables[name]}`, 'csv'),
      exportTable(current, name, language),
      'text/csv',
    );
  }

  return (
    <Section {...t.tablesSection}>
      <ul className={styles.downloads}>
        {tablesOf(current).map((name) => (
          <li key={name}>
            <span>{t.tables[name]}</span>
            <Button icon={Download} aria-label={`${t.export}: ${t.tables[name]}`} onClick={() => save(name)}>
              {t.export}
            </Button>
            <FileButton
              kind="table"
              label={t.importTable(t.tables[name])}
              onRead={async (bytes) => setRead({ name, source: await readTableFile(bytes) })}
            >
              {t.import}
            </FileButton>
          </li>
        ))}
      </ul>
      {read && <TableImport {...read} onClose={() => setRead(undefined)} />}
    </Section>
  );
}

function Policy() {
  const t = useText(text);
  const outcome = useRunStore((store) => store.outcome);
  const language = useLanguage();
  const [packing, setPacking] = useState(false);

  async function save({ case: { name }, policies = {} }: Outcome) {
    setPacking(true);
    const file = await inFilesWorker((api) => api.writePolicy(policies));
    setPacking(false);
    if (file instanceof InputError) toast(describeRefusal(file.problems)[language], { tone: 'error' });
    else download(fileNameOf(name, POLICY_EXTENSION), file, 'application/octet-stream');
  }

  async function load(bytes: Uint8Array, fileName: string) {
    const imported = await inFilesWorker((api) => api.readPolicy(bytes));
    if (imported instanceof InputError) throw imported;
    const { consistent, planning } = imported;
    const { case: trainedOn, method } =
      consistent ?? planning ?? refuse({ en: text.en.emptyPolicy, pt: text.pt.emptyPolicy });
    // The limit is what was trained already, so that the policy is simulated as it is.
    const trained = Math.max(1, consistent?.iterations ?? 0, planning?.iterations ?? 0);
    // A risk-averse bound has no cost to meet: only an iteration that finds no new cut shows it to be optimal.
    const iterations = trained + Number(isSmallTree(trainedOn) && isRiskAverse(trainedOn));
    const { settings } = useRunStore.getState();
    // Always a case of its own: the open one keeps its run.
    openAsNew(trainedOn);
    restoreRuns({ ...settings, method, iterations }, undefined, { policies: imported, parent: fileName });
    useViewStore.getState().navigate('results');
    toast(fileText[language].opened(trainedOn.name), { tone: 'success' });
  }

  return (
    <Section {...t.policySection}>
      <Row>
        <Button
          icon={Download}
          disabled={!outcome?.policies || packing}
          onClick={() => outcome && save(outcome)}
        >
          {packing ? t.packing : t.exportPolicy}
        </Button>
        <FileButton kind="policy" onRead={load}>
          {t.importPolicy}
        </FileButton>
      </Row>
      {!outcome?.policies && <p className={styles.explanation}>{t.noPolicy}</p>}
    </Section>
  );
}

export function Files() {
  const t = useText(text);
  return (
    <Screen {...t.screen}>
      <Section {...t.caseSection}>
        <Row>
          <Button icon={Download} onClick={() => downloadCase(useCaseStore.getState().current)}>
            {t.exportCase}
          </Button>
          <CaseImport />
        </Row>
      </Section>
      <Tables />
      <Policy />
    </Screen>
  );
}
