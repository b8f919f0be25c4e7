import { Redo2, Undo2 } from 'lucide-react';
import { useId, useState } from 'react';
import { describeGroup, scalingsOf, setFirstStage } from '../../../editing';
import { groupKey, plantGroups, plantsIn, type PlantGroup } from '../../../engine/case';
import { useCanRedo, useCanUndo, useCaseStore } from '../../state/case';
import { Button, Disclosure, IconButton, Switch, Term } from '../../kit/controls';
import { useText } from '../../kit/words';
import { RiskControls } from '../risk';
import styles from './CasePanel.module.css';
import { ScalingSlider } from '../../kit/ScalingSlider';
import { CarbonSlider } from './CarbonSlider';
import { NoticeControls } from './NoticeControls';
import { Questions } from './Questions';
import { text } from './text';

const FIRST_GROUPS = 10;
const MOST_GROUPS = 50;

function PlantGroupRow({ group }: { group: PlantGroup }) {
  const t = useText(text);
  const name = useText(describeGroup(group));
  const { current, edit } = useCaseStore();
  const plants = plantsIn(current, group);
  const early = plants.filter(({ firstStage }) => firstStage).length;
  const isMixed = early > 0 && early < plants.length;
  return (
    <div className={styles.row}>
      <span
        className={styles.stage}
        data-mixed={isMixed}
        title={isMixed ? t.someSlow(early, plants.length) : undefined}
      >
        <Switch
          hideLabel
          label={`${t.isSlow(name)}${isMixed ? `: ${t.someSlow(early, plants.length)}` : ''}`}
          checked={early === plants.length}
          onChange={(on) => edit((draft) => setFirstStage(draft, group, on))}
        />
      </span>
      <ScalingSlider scaling={{ of: 'cost', group }} shortLabel={name} />
    </div>
  );
}

export function WhatIf() {
  const t = useText(text);
  const id = useId();
  const { current, undo, redo } = useCaseStore();
  const [canUndo, canRedo] = [useCanUndo(), useCanRedo()];
  const [expanded, setExpanded] = useState(false);
  const groups = plantGroups(current);
  const shown = groups.slice(0, expanded ? MOST_GROUPS : FIRST_GROUPS);
  const others = scalingsOf(current).filter(({ of }) => of !== 'cost');

  return (
    <section className={styles.section} aria-labelledby={id}>
      <div className={styles.heading}>
        <h2 id={id}>{t.whatIf}</h2>
        <IconButton
          icon={Undo2}
          size="small"
          label={t.undo}
          aria-keyshortcuts="Control+Z Meta+Z"
          disabled={!canUndo}
          onClick={undo}
        />
        <IconButton
          icon={Redo2}
          size="small"
          label={t.redo}
          aria-keyshortcuts="Control+Shift+Z Meta+Shift+Z Control+Y"
          disabled={!canRedo}
          onClick={redo}
        />
      </div>
      {groups.length > 0 && (
        <div className={styles.rows}>
          <div className={styles.captions}>
            <span>{groups.some(({ by }) => by === 'fuel') ? t.fuel : t.plant}</span>
            <Term name="firstStage">{t.slow}</Term>
            <span>{t.cost}</span>
          </div>
          {shown.map((group) => (
            <PlantGroupRow key={groupKey(group)} group={group} />
          ))}
          {!expanded && groups.length > shown.length && (
            <Button size="small" variant="quiet" onClick={() => setExpanded(true)}>
              {t.showMore}
            </Button>
          )}
          {groups.length > MOST_GROUPS && expanded && <p className={styles.quiet}>{t.nameFuels}</p>}
        </div>
      )}
      <div className={styles.rows}>
        {others.map((scaling) => (
          <ScalingSlider key={scaling.of} scaling={scaling} />
        ))}
        <CarbonSlider />
      </div>
      <Questions />
      <div>
        <NoticeControls groups={shown} />
        <Disclosure summary={t.risk}>
          <RiskControls />
        </Disclosure>
      </div>
    </section>
  );
}
