import { use } from 'react';
import type { MeritStep } from './merit-order';
import { usePixels, Zoom } from '../../../kit/charts/marks';

/** In pixels of usual type. */
const LETTER_WIDTH = 8;
const LINE_HEIGHT = 18;

/** Parts each bar from the one before, and names those that are wide enough: inside, or above a low one. */
export function PlantNames({ steps, top }: { steps: MeritStep[]; top: number }) {
  const pixelsOf = usePixels();
  const zoom = use(Zoom);
  const line = LINE_HEIGHT * zoom;
  return steps.map(({ plant: { id }, cost, from, to }) => {
    const foot = pixelsOf({ x: from, y: 0 });
    const head = pixelsOf({ x: to, y: Math.min(cost, top) });
    if (!(head.x > foot.x)) return null;
    const isInside = foot.y - head.y > 1.5 * line;
    return (
      <g key={id}>
        {from > 0 && <path d={`M${foot.x} ${foot.y}V${head.y}`} stroke="var(--page)" strokeWidth={2} />}
        {head.x - foot.x > id.length * LETTER_WIDTH * zoom && (
          <text
            x={(foot.x + head.x) / 2}
            y={head.y + (isInside ? line : -line / 3)}
            textAnchor="middle"
            style={{ fill: isInside ? 'var(--page)' : 'var(--ink)', fontWeight: 600 }}
          >
            {id}
          </text>
        )}
      </g>
    );
  });
}
