import { isClose, snap } from '../solving/numbers';
import type { Coordinate } from '../solving/steps/coordinates';
import type { Average, Cut, Solve } from '../solving/steps/trace';
import { useFormat, useText } from '../../../kit/words';
import { Equation, Equations, Tex } from './Equations';
import { texSlope, texSymbol, TexWriter } from './tex';
import { text } from './text';

/** The sum that gives `result` from a number of each solve: a plain fraction where the weights are equal. */
function texAverage(
  { solves, weights }: Average,
  read: (solve: Solve) => number,
  result: number,
  tex: TexWriter,
) {
  if (solves.length === 1) return tex.number(result);
  const values = solves.map(read);
  const working = weights.every((weight) => isClose(weight, weights[0]))
    ? `\\dfrac{${values
        .map((value) => tex.number(value))
        .join('+')
        .replaceAll('+-', '-')}}{${values.length}}`
    : values
        .map((value, index) => `{${tex.number(weights[index])} \\cdot ${tex.operand(value)}}`)
        .join(' + ');
  return `${working} = ${tex.number(result)}`;
}

/** An LP that holds every opening has a water row for each, and the slope in a storage is the sum of their duals. */
function texSlopeWorking(average: Average, cut: Cut, { at, kind }: Coordinate, tex: TexWriter) {
  const [{ branches }] = average.solves;
  if (branches.length === 1 || kind !== 'storage')
    return texAverage(average, ({ slopes }) => slopes[at], cut.slopes[at], tex);
  const duals = branches.map(({ waterDuals }) => tex.number(waterDuals[at]));
  return `${duals.join('+').replaceAll('+-', '-')} = ${tex.number(cut.slopes[at])}`;
}

const texValue = (average: Average, tex: TexWriter) =>
  `\\bar{Q} = ${texAverage(average, ({ objective }) => objective, average.value, tex)}`;

export function BoundWorking({ average }: { average: Average }) {
  const t = useText(text);
  const tex = new TexWriter(useFormat());
  return (
    <Equations label={t.passes.bound}>
      <Equation name={t.bound.toLowerCase()} marked>
        <Tex>{texValue(average, tex)}</Tex>
      </Equation>
    </Equations>
  );
}

/** How a cut comes from the solves before it. */
export function CutWorking({
  average,
  cut,
  coordinates,
}: {
  average: Average;
  cut: Cut;
  coordinates: Coordinate[];
}) {
  const t = useText(text);
  const tex = new TexWriter(useFormat());
  const fromTrial = coordinates.map(({ at, ...coordinate }) => {
    const slope = snap(cut.slopes[at]);
    return `${slope < 0 ? '-' : '+'} {${tex.number(Math.abs(slope))}\\,(${texSymbol(coordinate)} - ${tex.operand(cut.trial[at])})}`;
  });
  const simplified = tex.sum([
    { coefficient: cut.intercept },
    ...coordinates.map(({ at, ...coordinate }) => ({ coefficient: cut.slopes[at], factor: coordinate })),
  ]);
  return (
    <Equations label={t.cut}>
      <Equation name={t.value}>
        <Tex>{texValue(average, tex)}</Tex>
      </Equation>
      {coordinates.map((coordinate) => (
        <Equation key={coordinate.at} name={t.slope}>
          <Tex>{`${texSlope(coordinate)} = ${texSlopeWorking(average, cut, coordinate, tex)}`}</Tex>
        </Equation>
      ))}
      <Equation name={t.rows.cut}>
        <Tex>{`\\alpha \\ge ${tex.number(average.value)} ${fromTrial.join(' ')}`}</Tex>
      </Equation>
      <Equation name={t.thatIs} marked>
        <Tex>{`\\alpha \\ge ${simplified}`}</Tex>
      </Equation>
    </Equations>
  );
}
