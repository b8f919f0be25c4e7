import { Ellipsis, Trash2 } from 'lucide-react';
import type { NamedScenario } from '../../../files/scenarios';
import { useCaseStore } from '../../state/case';
import { chooseBaseline, renameScenario, showScenario } from '../../state/scenarios';
import { Button, IconButton, Popover, Stack, Switch } from '../../kit/controls';
import { TextField } from '../../kit/controls/TextField';
import { useText } from '../../kit/words';
import { useScenarioName } from '../../kit/words/scenario-name';
import { deleteScenario } from './deleted-scenarios';
import { text } from './scenarios-text';

export function ScenarioRow({ scenario, isOpen }: { scenario: NamedScenario; isOpen: boolean }) {
  const t = useText(text);
  const { name, isBaseline = false, isHidden } = scenario;
  const shown = useScenarioName()(scenario);
  return (
    <li>
      <button
        type="button"
        aria-pressed={isOpen}
        data-hidden={isHidden && !isBaseline}
        onClick={() => useCaseStore.getState().replace(scenario.case)}
      >
        {shown} {(isBaseline || isHidden) && <small>{isBaseline ? t.baseline : t.leftOut}</small>}
      </button>
      <Popover
        label={t.options(shown)}
        align="end"
        trigger={<IconButton icon={Ellipsis} size="small" label={t.options(shown)} />}
      >
        <Stack>
          <TextField label={t.name} value={shown} onCommit={(wanted) => (renameScenario(name, wanted), [])} />
          <Switch
            label={t.isCompared}
            checked={!isHidden && !isBaseline}
            disabled={isBaseline}
            onChange={(on) => showScenario(name, on)}
          />
          <Switch
            label={t.isBaseline}
            checked={isBaseline}
            onChange={(on) => chooseBaseline(on ? name : undefined)}
          />
          <Button size="small" icon={Trash2} onClick={() => deleteScenario(scenario)}>
            {t.delete}
          </Button>
        </Stack>
      </Popover>
    </li>
  );
}
