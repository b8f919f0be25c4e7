import { Scissors } from 'lucide-react';
import { clamp } from '../../../../engine/basics';
import type { Dilemma } from '../solving/dilemma';
import { combine, envelope, peakOf, spanOf, tangentAt } from '../solving/future/curve';
import { isClose, snap } from '../solving/numbers';
import { Upright } from '../../../kit/charts/marks';
import { Button, Row } from '../../../kit/controls';
import { useCaseFormat, useText } from '../../../kit/words';
import { AmountSlider } from '../AmountSlider';
import { CutsChart } from '../future/CutsChart';
import { Solved } from '../Solved';
import { useSolved } from '../use-solved';
import { change, useChanges, useExample } from './store';
import { ExampleLink } from './ExampleLink';
import { Slide, useChartHeight } from './Slide';
import { text } from './text';

export function CutsStep() {
  const theCase = useExample();
  return (
    <Solved task={useSolved('solveDilemma', theCase, undefined)}>
      {(dilemma) => <Cutting dilemma={dilemma} />}
    </Solved>
  );
}

/** The student picks the trial points, on the future cost of the step before. */
function Cutting({ dilemma: { theCase, later: exact } }: { dilemma: Dilemma }) {
  const t = useText(text).cuts;
  const format = useCaseFormat(theCase);
  const height = useChartHeight();
  const [min, max] = spanOf(exact);
  const { storage: wanted, trials } = useChanges();
  const storage = clamp(wanted, min, max);
  const cuts = trials.filter((x) => x >= min && x <= max).map((x) => tangentAt(exact, x));
  const known = envelope(cuts, 0, min, max);
  const worst = combine(exact, known, (a, b) => a - b).reduce((a, b) => (b.y > a.y ? b : a));

  function finding() {
    if (cuts.length === 0) return t.none;
    if (isClose(worst.y, 0, peakOf(exact))) return t.exact;
    return t.short(cuts.length, format.money(worst.y), format.storage(snap(worst.x)));
  }
  const controls = (
    <>
      <AmountSlider
        label={t.storage}
        min={min}
        max={max}
        value={storage}
        describe={format.storage}
        onChange={(to) => change({ storage: to })}
      />
      <Row>
        <Button
          icon={Scissors}
          onClick={() => change({ trials: [...trials.filter((x) => x !== storage), storage] })}
        >
          {t.cut}
        </Button>
        <Button variant="quiet" onClick={() => change({ trials: [] })}>
          {t.clear}
        </Button>
      </Row>
    </>
  );
  const slice = {
    theCase,
    hydro: 0,
    discount: 1,
    exact,
    known,
    cuts,
    trials: cuts.map(({ x }) => ({ x, onSlice: true })),
  };
  return (
    <Slide
      words={t.words}
      picture={{ theCase, stage: 1, operation: { storage: [storage] } }}
      controls={controls}
      finding={finding()}
      links={<ExampleLink to="learn/steps">{t.link}</ExampleLink>}
    >
      <CutsChart slice={slice} height={height}>
        <Upright x={storage} />
      </CutsChart>
    </Slide>
  );
}
