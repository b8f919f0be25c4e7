import { Screen } from '../../kit/controls';
import { useText } from '../../kit/words';
import styles from './Editor.module.css';
import { ItemTable } from './items/ItemTable';
import { MeritOrder } from './merit/MeritOrder';
import { text } from './text';

export function Plants() {
  const t = useText(text);
  return (
    <Screen {...t.plants}>
      <div className={styles.beside}>
        <ItemTable list="thermals" alone />
        <MeritOrder />
      </div>
    </Screen>
  );
}
