import type { Move } from '../solving/game';
import { snap } from '../solving/numbers';
import { nameIn } from '../solving/steps/sheet';
import { storesWater } from '../../../kit/analysis/quantities';
import { useCaseFormat, useText } from '../../../kit/words';
import { AmountSlider } from '../AmountSlider';
import { useCommitmentLabel } from '../use-commitment-label';
import { labelOf } from '../wording';
import styles from './Game.module.css';
import type { Moment } from './StageInPlay';
import { text } from './text';

export function Levers({
  game,
  stage,
  isRevealed,
  move,
  onMove,
}: Moment & { move: Move; onMove(move: Move): void }) {
  const t = useText(text);
  const format = useCaseFormat(game.theCase);
  const commitmentLabel = useCommitmentLabel(game.theCase);
  const lever = isRevealed ? 'keep' : 'commitments';
  const choices = game.turns[stage][lever];
  const values = choices.map(({ value }, index) => move[lever][index] ?? value);
  const { buses, thermals, hydros = [] } = game.theCase;

  /** A choice that pools a bus's slow plants bears the bus's name. */
  function plantsOf(name: string) {
    const isPool = thermals.filter(({ bus, firstStage }) => firstStage && bus === name).length > 1;
    return isPool ? t.slowPlants(buses.length > 1 ? name : '') : name;
  }

  return (
    <div className={styles.levers}>
      {choices.map(
        ({ name, stage: runsIn, min, max }, index) =>
          (!isRevealed || storesWater(hydros[index])) && (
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
              onChange={(value) => onMove({ ...move, [lever]: values.with(index, value) })}
            />
          ),
      )}
    </div>
  );
}
