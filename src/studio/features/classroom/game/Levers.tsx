import { isOpen } from '../solving/game';
import { snap } from '../solving/numbers';
import { nameIn } from '../solving/steps/sheet';
import { useCaseFormat, useText } from '../../../kit/words';
import { AmountSlider } from '../AmountSlider';
import { useCommitmentLabel } from '../use-commitment-label';
import { labelOf } from '../wording';
import styles from './Game.module.css';
import type { Moment } from './StageInPlay';
import { text } from './text';

interface LeversProps extends Moment {
  /** What the player has asked for, which the game may not have answered yet. */
  wanted: number[];
  onChange(values: number[]): void;
}

export function Levers({ game, stage, isRevealed, wanted, onChange }: LeversProps) {
  const t = useText(text);
  const format = useCaseFormat(game.theCase);
  const commitmentLabel = useCommitmentLabel(game.theCase);
  const lever = isRevealed ? 'keep' : 'commitments';
  const choices = game.turns[stage][lever];
  const values = choices.map(({ value }, index) => wanted[index] ?? value);
  const { thermals, hydros = [] } = game.theCase;

  /** A choice that pools a bus's slow plants bears the bus's name. */
  function plantsOf(name: string) {
    const isPool = thermals.filter(({ bus, firstStage }) => firstStage && bus === name).length > 1;
    return isPool ? t.slowPlants(name) : name;
  }

  return (
    <div className={styles.levers}>
      {choices.map(
        ({ name, stage: runsIn, min, max }, index) =>
          isOpen(choices[index]) && (
            <AmountSlider
              key={`${lever} ${index}`}
              label={
                isRevealed
                  ? labelOf(t.keep, nameIn(hydros, index))
                  : t.commit(commitmentLabel(plantsOf(name), runsIn))
              }
              min={min}
              max={max}
              value={values[index]}
              describe={(value) => (isRevealed ? format.storage : format.power)(snap(value))}
              onChange={(value) => onChange(values.with(index, value))}
            />
          ),
      )}
    </div>
  );
}
