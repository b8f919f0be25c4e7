import { type CSSProperties, Fragment, useMemo } from 'react';
import type { Case } from '../../../engine/case';
import { useCaseFormat, useText } from '../words';
import { Caption, SpotPrice } from './Caption';
import {
  DROP,
  PLACE,
  PlantDrawing,
  PylonDrawing,
  ReservoirDrawing,
  type Scale,
  TownDrawing,
  WindDrawing,
} from './drawings';
import { LANE, layOut, RISER, widthOf } from './layout';
import { isFull, type Link, type Operation, type Part, partsOf } from './parts';
import { Rain } from './Rain';
import styles from './SystemPicture.module.css';
import { text } from './text';
import { useWidthInRem } from './use-width';

interface SystemPictureProps {
  theCase: Case;
  /** From 0. Without it, and without an operation, figures span all the stages. */
  stage?: number;
  /** As much as is known of what was done. */
  operation?: Partial<Operation>;
  /** Smaller drawings, for where there are several pictures or a control beside one. */
  compact?: boolean;
  /** Puts the clouds in the order of a table of the openings beside it, and not from dry to wet. */
  rainByOpening?: boolean;
}

/** The most, in rem, that a plant's drawing takes. */
const LARGEST = { compact: 3.9, full: 7, stacked: 4.75 };

function scaleOf(parts: Part[]): Scale {
  const powers = parts.map((part) => ('size' in part ? part.size[1] : 'demand' in part ? part.demand[1] : 0));
  const storages = parts.map((part) => ('capacity' in part ? part.capacity : 0));
  const plants = parts.map((part) => (part.kind === 'plant' ? part.size[1] : 0));
  return { power: Math.max(...powers), plant: Math.max(...plants), storage: Math.max(...storages) };
}

/** How many reservoirs follow one down its river, side by side. */
function stepsBelow(row: Part[], index: number): number {
  const [part, next] = [row[index], row.at(index + 1)];
  const feedsNext = part.kind === 'reservoir' && next?.kind === 'reservoir' && part.downstream === next.name;
  return feedsNext ? 1 + stepsBelow(row, index + 1) : 0;
}

const toneOf = (part: Part) => (part.kind === 'plant' ? (part.notice > 0 ? 'slow' : 'flexible') : part.kind);

const stateOf = (link: Link) => ({
  'data-full': isFull(link),
  'data-flow': link.flow ? (link.flow > 0 ? 'forward' : 'back') : undefined,
});

/** A small case as a picture: its facts, and over them whatever is known of a stage's operation. */
export function SystemPicture({
  theCase,
  stage,
  operation,
  compact = false,
  rainByOpening,
}: SystemPictureProps) {
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const [ref, width] = useWidthInRem();
  const system = useMemo(
    () => partsOf(theCase, stage ?? (operation && 0), operation ?? {}, rainByOpening),
    [theCase, stage, operation, rainByOpening],
  );
  const { regions, routes, lanes, place } = layOut(system, width);
  const scale = scaleOf(system.regions.flat());
  const stacked = regions.flat().length > 1;
  const unit = Math.min(place, LARGEST[compact ? 'compact' : stacked ? 'stacked' : 'full']) / PLACE;
  const rainUnit = (theCase.horizon.volumePerFlow ?? 1) === 1 ? format.units.storage : '';
  const caption = (part: Part) => <Caption part={part} format={format} alone={theCase.buses.length === 1} />;

  function drawing(row: Part[], index: number) {
    const part = row[index];
    switch (part.kind) {
      case 'reservoir':
        return (
          <>
            <Rain part={part} format={format} unit={rainUnit} />
            <ReservoirDrawing
              part={part}
              scale={scale}
              river={{
                fed: index > 0 && stepsBelow(row, index - 1) > 0,
                below: stepsBelow(row, index),
                reach: (widthOf(part) * place) / unit,
              }}
            />
          </>
        );
      case 'plant':
        return <PlantDrawing part={part} scale={scale} />;
      case 'wind':
        return <WindDrawing part={part} scale={scale} />;
      case 'town':
        return (
          <>
            <SpotPrice part={part} format={format} />
            <TownDrawing part={part} scale={scale} />
          </>
        );
      case 'link':
        return <PylonDrawing />;
    }
  }

  // A row of parts takes three rows of the grid: drawings, wire and captions. Each bus ends with one for its lines.
  const tops = regions.map((_, bus) => 1 + bus + 3 * regions.slice(0, bus).flat().length);
  const firstWire = (bus: number) => tops[bus] + 1;
  const lastWire = (bus: number) => firstWire(bus) + 3 * (regions[bus].length - 1);
  const sizes = {
    '--unit': `${unit}rem`,
    '--ground': `${DROP * unit}rem`,
    gridTemplateRows: regions.map((rows) => `repeat(${rows.length}, auto var(--bus) auto) auto`).join(' '),
    gridTemplateColumns: `${regions.some((rows) => rows.length > 1) ? RISER : 0}rem minmax(0, 1fr) ${lanes * LANE}rem`,
  } as CSSProperties;

  return (
    <div
      ref={ref}
      role="figure"
      aria-label={t.title}
      className={styles.picture}
      data-type={compact || place < 7 ? 'small' : place > 11 && !stacked ? 'large' : undefined}
      data-tight={operation && place < 5.5}
      style={sizes}
    >
      {regions.map((rows, bus) => (
        <Fragment key={bus}>
          {rows.length > 1 && (
            <div className={styles.riser} style={{ gridRow: `${firstWire(bus)} / ${lastWire(bus) + 1}` }} />
          )}
          {rows.map((row, shelf) => (
            <ul
              key={shelf}
              className={styles.row}
              data-stacked={stacked}
              style={{ gridRow: `${tops[bus] + 3 * shelf} / span 3` }}
            >
              {row.map((part, index) => (
                <li
                  key={index}
                  className={styles.part}
                  data-tone={toneOf(part)}
                  style={{ width: `${widthOf(part) * place}rem` }}
                  {...(part.kind === 'link' && stateOf(part))}
                >
                  <p className={styles.caption}>{caption(part)}</p>
                  <div className={styles.drawing}>{drawing(row, index)}</div>
                </li>
              ))}
            </ul>
          ))}
          {routes.some(({ link }) => link.ends[0] === bus) && (
            <ul className={styles.lines} style={{ gridRow: lastWire(bus) + 2 }}>
              {routes.map(
                ({ link, lane }, index) =>
                  link.ends[0] === bus && (
                    <li
                      key={index}
                      style={{ '--lane': `${(lane + 1) * LANE}rem` } as CSSProperties}
                      {...stateOf(link)}
                    >
                      <p className={styles.caption}>{caption(link)}</p>
                    </li>
                  ),
              )}
            </ul>
          )}
        </Fragment>
      ))}
      {routes.map(({ link, lane }, index) => (
        <div
          key={index}
          className={styles.route}
          style={{
            gridRow: `${lastWire(link.ends[0])} / ${firstWire(link.ends[1]) + 1}`,
            width: `${(lane + 1) * LANE}rem`,
          }}
          {...stateOf(link)}
        />
      ))}
    </div>
  );
}
