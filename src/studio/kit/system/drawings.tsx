import type { ReactNode } from 'react';
import { hasDemand, type Plant, type Reservoir, type Town, type Wind } from './parts';
import styles from './drawings.module.css';

// Each drawing stands at the origin, with y up negative, and its wire drops from there to the bus.

/** The width of a place, in the drawings' own units. */
export const PLACE = 80;
/** From the ground down to the bus. */
export const DROP = 14;

/** The largest figures in the picture, so that all its parts are on one scale. */
export interface Scale {
  power: number;
  plant: number;
  storage: number;
}

const shareOf = (part: number, whole: number) => (whole > 0 ? Math.min(1, Math.max(0, part / whole)) : 0);
/** Area goes with size, down to what can still be recognised. */
const zoomOf = (size: number, largest: number) => Math.max(0.6, Math.sqrt(shareOf(size, largest)));

function Canvas({
  width = PLACE,
  height,
  children,
}: {
  width?: number;
  height: number;
  children: ReactNode;
}) {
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

const SHORE = 'C-44 -45 -42 -24 -30 -12S-10 0 4 0';
const FALL = 'M-56 -45C-44 -45 -42 -24 -30 -12S-14 -3 -10 -2';
const LAKE = `M-56 -45${SHORE}H22V-42H-50z`;
/** A reservoir of a cascade is drawn shallow, so that the whole river fits. */
const CASCADE_DEPTH = 0.6;
const STEP = 45 * CASCADE_DEPTH;

export interface River {
  /** Whether the reservoir before it in the row feeds it. */
  fed: boolean;
  /** How many follow it down the river, side by side. */
  below: number;
  /** From its middle to the middle of the next. */
  reach: number;
}

export function ReservoirDrawing({ part, scale, river }: { part: Reservoir; scale: Scale; river: River }) {
  const { level = 0, capacity, output, spilled } = part;
  const { fed, below, reach } = river;
  const rise = below * STEP;
  const depth = fed || below > 0 ? CASCADE_DEPTH : Math.max(0.7, zoomOf(capacity, scale.storage));
  const [top, floor] = [-45 * depth, rise + 1];
  const foot = -Math.min(112, Math.max(70, reach - 54));
  const hill = fed
    ? `M-56 ${floor}V${top}`
    : `M${foot} ${floor}C${foot / 2 - 25} ${floor} ${foot / 2 - 25} ${top} -56 ${top}`;
  return (
    <Canvas width={108} height={47 * depth + rise}>
      <g transform={`translate(0 ${-rise})`}>
        <path className={styles.earth} d={`${hill}V0H${below > 0 ? reach - 55 : 0}V${floor}z`} />
        <g transform={`scale(1 ${depth})`}>
          <path className={styles.brim} d="M-50 -42H22" />
          <Gauge d={LAKE} share={shareOf(level, capacity)} />
          <path className={styles.earth} d={`M-57 -45h1${SHORE}v1H-57z`} />
          {fed && <path className={styles.stream} d={FALL} />}
          <path className={styles.concrete} d="M21 0V-46h7L40 0z" />
          {!!spilled && <path className={styles.stream} d="M20 -48h7q6 0 8 8l6 22" />}
        </g>
        {below > 0 && <path className={styles.stream} d={`M50 0H${reach - 56}`} />}
        <path className={styles.concrete} d="M31 0v-13h21v13z" />
        <path className={styles.bolt} d="M43.5 -11.5l-5 6h3l-1 4.5l5 -6h-3z" />
      </g>
      <Feed power={output} scale={scale} x={42} rise={rise} />
    </Canvas>
  );
}

const COOLING_TOWER = 'M-23 0C-15 -16 -12 -29 -15 -44H15C12 -29 15 -16 23 0z';
const WORKSHOP = 'M-28 0V-20l14 -9v9l14 -9v9l13 -9l1.5 -15h9L26 -20h2V0z';

export function PlantDrawing({ part: { size, output, notice }, scale }: { part: Plant; scale: Scale }) {
  const zoom = zoomOf(size[1], scale.plant);
  const shape = notice > 0 ? COOLING_TOWER : WORKSHOP;
  const chimney = notice > 0 ? -3 : 19;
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
        <g className={styles.clock} transform={`translate(${15 * zoom + 10} ${-30 * zoom - 4})`}>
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
      <Turbine x={0} height={38} turn={10} />
      <Turbine x={25} height={22} turn={50} />
      <Turbine x={-24} height={18} turn={85} />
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
    <Canvas height={45}>
      <path
        className={styles.outline}
        d="M-10 0L-3 -35L0 -43L3 -35L10 0M-12 -32H12M-15 -23H15M-5 -23L7 -13L-10 0M5 -23L-7 -13L10 0"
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
