import { ClipboardPaste, Droplets } from 'lucide-react';
import { orderOf, toPar, toScenarios, withNoise, withOrder, withSeasons } from '../edits/inflow-models';
import {
  CASE_LIMITS,
  hasFactors,
  hydrosByStorage,
  itemsOf,
  type Case,
  type Inflows as InflowModel,
} from '../../../../engine/case';
import { useCaseStore } from '../../../state/case';
import { hrefOf } from '../../../state/view';
import { Button, Disclosure, EmptyState, Screen, Select, toast } from '../../../kit/controls';
import { NumberField } from '../../../kit/controls/NumberField';
import { useCaseFormat, useText } from '../../../kit/words';
import { applyOrTell, attempt } from '../../../kit/attempt';
import styles from '../Editor.module.css';
import { TableImport } from '../exchange/TableImport';
import { useTablePaste } from '../exchange/use-table-paste';
import { useEarlier } from '../use-earlier';
import { InflowChart } from './InflowChart';
import { Openings } from './Openings';
import { ParTables } from './ParTables';
import { text } from './text';

const KINDS = ['scenarios', 'additive', 'multiplicative'] as const;

const using = (inflows: InflowModel) => (theCase: Case) => ({ ...theCase, inflows });

function ModelControls({ inflows }: { inflows: InflowModel }) {
  const t = useText(text);
  const shownKind = inflows.kind === 'par' ? inflows.noise : inflows.kind;

  function convert(kind: (typeof KINDS)[number]) {
    const model = inflows.kind === 'par' ? inflows : toPar(inflows);
    if (
      applyOrTell(using(kind === 'scenarios' ? toScenarios(model) : withNoise(model, kind))) &&
      kind === 'scenarios'
    )
      toast(t.memoryLost);
  }

  return (
    <div className={styles.folds}>
      <Disclosure summary={`${t.model}: ${t.kinds[shownKind]}`}>
        <div className={styles.settings}>
          <Select
            label={t.model}
            options={KINDS.map((value) => ({ value, label: t.kinds[value] }))}
            value={shownKind}
            onChange={convert}
          />
          <NumberField
            label={t.seasons}
            keepAs="inflows.seasons"
            value={inflows.seasons.length}
            integer
            min={1}
            max={CASE_LIMITS.stages}
            onCommit={(count) => attempt(using(withSeasons(inflows, count)))}
          />
          {inflows.kind === 'par' && (
            <NumberField
              label={t.order}
              keepAs="inflows.order"
              value={orderOf(inflows)}
              integer
              min={0}
              max={CASE_LIMITS.lags}
              onCommit={(order) => attempt(using(withOrder(inflows, order)))}
            />
          )}
        </div>
      </Disclosure>
    </div>
  );
}

export function Inflows() {
  const t = useText(text);
  const current = useCaseStore((store) => store.current);
  const earlier = useEarlier();
  const format = useCaseFormat(current);
  const [pasted, setPasted] = useTablePaste('inflows');
  const { inflows } = current;
  const hydros = itemsOf(current, 'hydros').map(({ id }) => id);

  if (!inflows || (hydros.length === 0 && !hasFactors(inflows))) {
    return (
      <Screen title={t.title}>
        <EmptyState
          icon={Droplets}
          title={t.noHydros}
          action={<a href={hrefOf('edit/reservoirs')}>{t.addHydro}</a>}
        />
      </Screen>
    );
  }

  const context = { inflows, hydros, earlier, format };
  return (
    <Screen
      title={t.title}
      lead={
        <>
          {t.lead} <a href={hrefOf('hydrology')}>{t.fit}</a>
        </>
      }
      actions={
        <Button variant="quiet" icon={ClipboardPaste} onClick={() => setPasted('')}>
          {t.paste}
        </Button>
      }
    >
      <div className={styles.beside}>
        {inflows.kind === 'par' ? (
          <ParTables context={context} model={inflows} />
        ) : (
          <Openings context={context} />
        )}
        {inflows.seasons.length > 1 && hydros.length > 0 && (
          <InflowChart context={{ ...context, hydros: hydrosByStorage(current).map(({ id }) => id) }} />
        )}
      </div>
      <ModelControls inflows={inflows} />
      {pasted !== undefined && (
        <TableImport name="inflows" source={pasted} onClose={() => setPasted(undefined)} />
      )}
    </Screen>
  );
}
