import { stateCoordinates } from '../solving/steps/coordinates';
import type { Step, Trace } from '../solving/steps/trace';
import { writeSheet } from '../solving/steps/write-sheet';
import { textbookSystem } from '../../../../engine/classroom';
import { CutsChart } from '../future/CutsChart';
import { Solved } from '../Solved';
import { useKnowledge } from '../training';
import { useSolved } from '../use-solved';
import { BoundWorking, CutWorking } from './Averaging';
import { BoundChart } from './BoundChart';
import { Program } from './Program';
import { Solution } from './Solution';

/** In rem: with its title and legend, a chart is as tall as the example's solution. */
const CHART_HEIGHT = 11.5;

/** The mathematics of one step, and beside it what came of it. */
export function StepDetail({ trace, step }: { trace: Trace; step: Step }) {
  const coordinatesAt = (stage: number) =>
    stateCoordinates(textbookSystem(trace.theCase), trace.method, Math.max(stage, 0));
  if (step.kind === 'solve') {
    const { solve, opening } = step;
    const sheet = writeSheet(trace, solve);
    return (
      <>
        <Program trace={trace} solve={solve} sheet={sheet} />
        <Solution
          theCase={trace.theCase}
          solve={solve}
          sheet={sheet}
          coordinates={coordinatesAt(solve.stage)}
          sampled={opening}
        />
      </>
    );
  }
  const { average, iteration } = step;
  return step.kind === 'cut' ? (
    <>
      <CutWorking average={average} cut={step.cut} coordinates={coordinatesAt(average.solves[0].stage)} />
      {Boolean(trace.theCase.hydros?.length) && (
        <CutsSoFar trace={trace} problem={step.problem} done={iteration + 1} />
      )}
    </>
  ) : (
    <>
      <BoundWorking average={average} />
      <BoundChart trace={trace} done={iteration + 1} height={CHART_HEIGHT} />
    </>
  );
}

function CutsSoFar({ trace, problem, done }: { trace: Trace; problem: number; done: number }) {
  const task = useSolved('sliceFuture', useKnowledge(trace, problem, done), 0);
  return <Solved task={task}>{(slice) => <CutsChart slice={slice} height={CHART_HEIGHT} />}</Solved>;
}
