import type { ReactNode } from 'react';
import { hasDemand, type Plant, type Reservoir, type Town, type Wind } from './parts';
import styles from './drawings.module.css';

// Each drawing stands at the origin, with y up negative, and its wire drops from there to the bus.

/** The width of a place, in the drawings' own units. */
export const PLACE = 80;
const DROP = 15;

/** The largest figures in the picture, so that all its parts are on one scale. */
export interface Scale {
  power: number;
  storage: number;
}

const shareOf = (part: number, whole: number) => (whole > 0 ? Math.min(1, Math.max(0, part / whole)) : 0);
/** Area goes with size, down to what can still be recognised. */
const zoomOf = (size: number, largest: number) => Math.max(0.55, Math.sqrt(shareOf(size, largest)));

function Canvas({ places = 1, height, children }: { places?: number; height: number; children: ReactNode }) {
  const width = places * PLACE;
  return (
    <svg
      aria-hidden
      className={styles.canvas}
      viewBox={`${-width / 2} ${-height} ${width} ${height + DROP}`}
      style={{ width: `calc(${width} * var(--unit))` }}
    >
      {children}
    </svg>
  );
}

interface FeedProps {
  power: number | undefined;
  scale: Scale;
  x?: number;
  /** How far above the ground it starts. */
  rise?: number;
  up?: boolean;
}

/** The wire to the bus, or an arrow as wide as the power in it. */
function Feed({ power, scale, x = 0, rise = 0, up }: FeedProps) {
  if (!power) return <path className={styles.wire} data-idle={power === 0} d={`M${x} ${-rise}V${DROP}`} />;
  const half = 1 + 7 * shareOf(power, scale.power);
  const [tail, neck, tip] = up ? [DROP, 8, 1] : [-rise, DROP - 7, DROP];
  return (
    <path
      className={styles.solid}
      d={`M${x - half} ${tail}V${neck}h-3.5L${x} ${tip}L${x + half + 3.5} ${neck}h-3.5V${tail}z`}
    />
  );
}

/** A shape that is filled from the bottom to a share of its height. */
function Gauge({ d, share }: { d: string; share: number }) {
  return (
    <path className={styles.gauge} d={d} style={{ clipPath: `inset(${100 * (1 - share)}% 0 0) fill-box` }} />
  );
}

const LAKE = 'M-56 -42C-44 -42 -42 -24 -30 -12S-10 0 4 0H22V-42z';
const BANK = 'M-60 -45C-44 -47 -42 -24 -30 -12S-10 0 4 0H-60z';
const STEP = 13;

interface ReservoirProps {
  part: Reservoir;
  scale: Scale;
  /** How many reservoirs follow it down the river, in its row. */
  steps: number;
  /** From its middle to the middle of the next. */
  reach: number;
}

export function ReservoirDrawing({ part, scale, steps, reach }: ReservoirProps) {
  const { level = 0, capacity, output, spilled } = part;
  const rise = steps * STEP;
  const depth = Math.max(0.7, zoomOf(capacity, scale.storage));
  return (
    <Canvas places={1.5} height={47 * depth + rise}>
      <Feed power={output} scale={scale} x={42} rise={rise} />
      <g transform={`translate(0 ${-rise})`}>
        <g transform={`scale(1 ${depth})`}>
          <path className={styles.wash} d={LAKE} />
          <Gauge d={LAKE} share={shareOf(level, capacity)} />
          <path className={styles.earth} d={BANK} />
          <path className={styles.concrete} d="M21 0V-46h7L40 0z" />
          {!!spilled && <path className={styles.stream} d="M20 -48h7q6 0 8 8l6 24" />}
        </g>
        <path className={styles.concrete} d="M31 0v-13h21v13z" />
        <path className={styles.bolt} d="M43.5 -11.5l-5 6h3l-1 4.5l5 -6h-3z" />
        {steps > 0 && <path className={styles.stream} d={`M54 -3H${reach - 63}m-4 -4l4 4l-4 4`} />}
      </g>
    </Canvas>
  );
}

const COOLING_TOWER = 'M-27 0C-20 -16 -17 -28 -20 -44H8C5 -34 6 -25 8 -18H27V0z';
const WORKSHOP = 'M-28 0V-20l14 -9v9l14 -9v9l13 -9l1.5 -15h9L26 -20h2V0z';

export function PlantDrawing({ part: { size, output, notice }, scale }: { part: Plant; scale: Scale }) {
  const zoom = zoomOf(size[1], scale.power);
  const shape = notice > 0 ? COOLING_TOWER : WORKSHOP;
  const chimney = notice > 0 ? -6 : 19;
  return (
    <Canvas height={58 * zoom + 2}>
      <Feed power={output} scale={scale} />
      <g transform={`scale(${zoom})`}>
        <path className={styles.wash} d={shape} />
        <Gauge d={shape} share={shareOf(output ?? 0, size[1])} />
        <path className={styles.outline} d={shape} />
        <g className={styles.smoke} data-lit={!!output} transform={`translate(${chimney} -50)`}>
          <circle r="3.5" />
          <circle cx="6" cy="-3" r="4.5" />
          <circle cx="13" cy="-4" r="3.5" />
        </g>
      </g>
      {notice > 0 && (
        <g className={styles.clock} transform={`translate(${14 * zoom + 8} ${-20 * zoom - 10})`}>
          <circle r="7" />
          <path d="M0 -4V0l3 2" />
        </g>
      )}
    </Canvas>
  );
}

function Turbine({ x, height, turn }: { x: number; height: number; turn: number }) {
  return (
    <g transform={`translate(${x} 0) scale(${height / 38})`}>
      <path className={styles.concrete} d="M-2 0L-1 -38h2L2 0z" />
      {[0, 120, 240].map((angle) => (
        <path
          key={angle}
          className={styles.solid}
          transform={`translate(0 -38) rotate(${angle + turn})`}
          d="M-1 1Q-4.5 -6 0 -20Q2.5 -8 1 1z"
        />
      ))}
    </g>
  );
}

export function WindDrawing({ part, scale }: { part: Wind; scale: Scale }) {
  return (
    <Canvas height={58}>
      <Feed power={part.output} scale={scale} />
      <Turbine x={-11} height={38} turn={10} />
      <Turbine x={19} height={25} turn={50} />
      <path className={styles.outline} d="M-22 0h50" />
    </Canvas>
  );
}

const SKYLINE = 'M-36 0V-17l8 -8l8 8V0zM-18 0V-38h17V0zM1 0V-54h17V0zM20 0V-28h16V0z';
const WINDOWS = [
  { x: -33, floors: 1 },
  { x: -14.5, floors: 4 },
  { x: 4.5, floors: 6 },
  { x: 23, floors: 3 },
].flatMap(({ x, floors }) =>
  Array.from({ length: 2 * floors }, (_, index) => [x + 6 * (index % 2), -9 - 8 * Math.floor(index / 2)]),
);

export function TownDrawing({ part, scale }: { part: Town; scale: Scale }) {
  if (!hasDemand(part)) {
    return (
      <Canvas height={0}>
        <circle className={styles.concrete} cy={DROP + 1} r="5" />
      </Canvas>
    );
  }
  const { demand, deficit } = part;
  // The lights go out with the deficit.
  const dark = Math.ceil(WINDOWS.length * shareOf(deficit ?? 0, demand[1]));
  return (
    <Canvas height={56}>
      <Feed up power={deficit === undefined ? undefined : Math.max(0, demand[1] - deficit)} scale={scale} />
      <path className={styles.buildings} d={SKYLINE} />
      {WINDOWS.map(([x, y], index) => (
        <rect
          key={index}
          className={styles.window}
          data-dark={index < dark}
          x={x}
          y={y}
          width="4"
          height="4.5"
        />
      ))}
    </Canvas>
  );
}

export function PylonDrawing() {
  return (
    <Canvas height={34}>
      <path
        className={styles.outline}
        d="M-10 11L-3 -24L0 -32L3 -24L10 11M-12 -21H12M-15 -12H15M-5 -12L7 -2L-10 11M5 -12L-7 -2L10 11"
      />
    </Canvas>
  );
}

/** A cloud, with as many drops as the rain is strong. */
export function CloudDrawing({ strength }: { strength: number }) {
  const drops = Math.max(0, Math.min(6, Math.ceil(6 * strength)));
  return (
    <svg aria-hidden className={styles.cloud} viewBox="0 0 48 40" preserveAspectRatio="none">
      <path d="M9 28a8.5 8.5 0 0 1 -1 -17a9 9 0 0 1 11 -6.5a11 11 0 0 1 19.5 6a8.8 8.8 0 0 1 0.5 17.5z" />
      {Array.from({ length: drops }, (_, drop) => (
        <line key={drop} y1="31" x2="-2" y2="38" transform={`translate(${28 + 6 * (drop - drops / 2)} 0)`} />
      ))}
    </svg>
  );
}
