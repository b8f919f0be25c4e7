import { describeGroup, groupKey, plantGroups, plantsIn, setFirstStage, type Case } from '../../../../engine';
import { Switch } from '../../../kit/controls';
import { useLanguage } from '../../../kit/words';
import styles from './Lesson.module.css';

interface SlowPlantsProps {
  label: string;
  theCase: Case;
  edit(recipe: (draft: Case) => void): void;
}

/** A switch for each fuel or plant, which makes it first-stage. */
export function SlowPlants({ label, theCase, edit }: SlowPlantsProps) {
  const language = useLanguage();
  return (
    <fieldset className={styles.switches}>
      <legend>{label}</legend>
      {plantGroups(theCase).map((group) => (
        <Switch
          key={groupKey(group)}
          label={describeGroup(group)[language]}
          checked={plantsIn(theCase, group).every(({ firstStage }) => firstStage)}
          onChange={(on) => edit((draft) => setFirstStage(draft, group, on))}
        />
      ))}
    </fieldset>
  );
}
