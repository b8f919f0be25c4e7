import { Ellipsis, Trash2 } from 'lucide-react';
import type { NamedScenario } from '../../../files/scenarios';
import { useCaseStore } from '../../state/case';
import { chooseBaseline, renameScenario, showScenario } from '../../state/scenarios';
import { Button, IconButton, Popover, Stack, Switch } from '../../kit/controls';
import { TextField } from '../../kit/controls/TextField';
import { useText } from '../../kit/words';
import { text } from './scenarios-text';

export function ScenarioRow({
  scenario,
  isOpen,
  onDelete,
}: {
  scenario: NamedScenario;
  isOpen: boolean;
  onDelete(): void;
}) {
  const t = useText(text);
  const { name, isBaseline = false, isHidden } = scenario;
  return (
    <li>
      <button
        type="button"
        aria-pressed={isOpen}
        data-hidden={isHidden && !isBaseline}
        onClick={() => useCaseStore.getState().replace(scenario.case)}
      >
        {name} {(isBaseline || isHidden) && <small>{isBaseline ? t.baseline : t.leftOut}</small>}
      </button>
      <Popover
        label={t.options(name)}
        align="end"
        trigger={<IconButton icon={Ellipsis} size="small" label={t.options(name)} />}
      >
        <Stack>
          <TextField label={t.name} value={name} onCommit={(wanted) => (renameScenario(name, wanted), [])} />
          <Switch
            label={t.isCompared}
            checked={!isHidden && !isBaseline}
            disabled={isBaseline}
            onChange={(shown) => showScenario(name, shown)}
          />
          <Switch
            label={t.isBaseline}
            checked={isBaseline}
            onChange={(on) => chooseBaseline(on ? name : undefined)}
          />
          <Button size="small" icon={Trash2} onClick={onDelete}>
            {t.delete}
          </Button>
        </Stack>
      </Popover>
    </li>
  );
}
