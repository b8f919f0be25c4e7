import type { Move } from '../solving/game';
import { snap, sum } from '../solving/numbers';
import { nameIn } from '../solving/steps/sheet';
import { type ScenarioTree, siblingsOf } from '../solving/tree-nodes';
import { useCaseFormat, useText } from '../../../kit/words';
import { AmountSlider } from '../AmountSlider';
import { labelOf, listOf } from '../wording';
import styles from './Game.module.css';
import type { Moment } from './Stages';
import { text } from './text';

/** What the player knows, and must decide now. */
export function Prompt({
  tree,
  path,
  game,
  stage,
  isRevealed,
}: Moment & { tree: ScenarioTree; path: number }) {
  const t = useText(text);
  const format = useCaseFormat(game.theCase);
  const { operation, commitments, keep } = game.turns[stage];
  const branches = siblingsOf(tree, stage, path);
  const chances = sum(branches.map(({ probability }) => probability));
  const inflows = branches.map(
    ({ inflow, probability }) =>
      `${format.number(sum(inflow))}\u00a0(${format.percent(probability / chances, 0)})`,
  );
  const sentences = isRevealed
    ? [keep.length > 0 && `${t.came(format.number(sum(operation.inflow)))} ${t.keepNow}`]
    : [
        keep.length > 0 && t.mayBring(listOf(inflows, format.language, 'disjunction')),
        commitments.length > 0 && t.commitNow,
      ];
  return (
    <>
      <strong>{format.stage(stage)}.</strong> {sentences.filter(Boolean).join(' ')}
    </>
  );
}

export function Levers({
  game,
  stage,
  isRevealed,
  move,
  onMove,
}: Moment & { move: Move; onMove(move: Move): void }) {
  const t = useText(text);
  const format = useCaseFormat(game.theCase);
  const lever = isRevealed ? 'keep' : 'commitments';
  const choices = game.turns[stage][lever];
  const values = choices.map(({ value }, index) => move[lever][index] ?? value);
  return (
    <div className={styles.levers}>
      {choices.map(({ name, min, max }, index) => (
        <AmountSlider
          key={`${lever} ${index}`}
          label={isRevealed ? labelOf(t.keep, nameIn(game.theCase.hydros, index)) : t.commit(name)}
          min={min}
          max={max}
          value={values[index]}
          describe={(value) => (isRevealed ? format.storage : format.power)(snap(value))}
          onChange={(value) => onMove({ ...move, [lever]: values.with(index, value) })}
        />
      ))}
    </div>
  );
}
