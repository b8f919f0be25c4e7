import type { ReactNode } from 'react';
import { type CaseFormat, useText } from '../words';
import { hasDemand, isFull, type Link, type Part, type Span, type Town } from './parts';
import styles from './SystemPicture.module.css';
import { text } from './text';

/** A picture has no room for more digits than the eye compares. */
export function brief(format: CaseFormat, value: number, wholeFrom = 1000): string {
  const size = Math.abs(value);
  if (size >= 1e5) return format.compact(value);
  return format.number(value, size < 1 ? undefined : size < wholeFrom ? 1 : 0);
}

function Fact({ tone, children }: { tone?: 'alarm'; children: ReactNode }) {
  return <span data-tone={tone}>{children} </span>;
}

/** A sign over a town. */
export function SpotPrice({ part, format }: { part: Town; format: CaseFormat }) {
  const t = useText(text);
  if (part.spotPrice === undefined || !hasDemand(part)) return null;
  return (
    <p className={styles.sign}>
      {t.price}{' '}
      <span className={styles.figure}>
        <b>{brief(format, part.spotPrice)}</b> {format.units.price}
      </span>
    </p>
  );
}

interface CaptionProps {
  part: Part;
  format: CaseFormat;
  /** Whether there is only one bus, whose name then says nothing. */
  alone: boolean;
}

/** A part's name and figures, which are also the picture's text equivalent. */
export function Caption({ part, format, alone }: CaptionProps) {
  const t = useText(text);
  const { power, price, storage } = format.units;

  function figure(value: number | Span, unit = '') {
    const ends = new Set([value].flat().map((end) => brief(format, end)));
    return (
      <span className={styles.figure}>
        <b>{[...ends].join('–')}</b> {unit}
      </span>
    );
  }

  const against = (value: number | undefined, most: number | Span, unit: string, otherwise = '') => (
    <Fact>
      {value === undefined ? (
        `${otherwise} `
      ) : (
        <>
          <b data-live>{brief(format, value)}</b>
          <span className={styles.of}> {t.of} </span>
        </>
      )}
      {figure(most, unit)}
    </Fact>
  );

  const heading = (name: string, tag?: string) => (
    <span className={styles.name}>
      <span className="visually-hidden">
        {part.kind !== 'reservoir' && name !== t.kinds[part.kind] && t.kinds[part.kind]}{' '}
      </span>
      <strong>{name}</strong> {tag && <em>{tag}</em>}{' '}
    </span>
  );

  function line(link: Link) {
    const { names, forward, back, flow } = link;
    const [from, to] = flow !== undefined && flow < 0 ? names.toReversed() : names;
    const differs = String(forward) !== String(back);
    return (
      <>
        {heading(`${from} ${flow || differs ? '→' : '–'} ${to}`, isFull(link) ? t.full : undefined)}
        {against(flow && Math.abs(flow), from === names[0] ? forward : back, power, t.upTo)}
        {!flow && differs && (
          <Fact>
            ({figure(back, power)} {t.back})
          </Fact>
        )}
      </>
    );
  }

  switch (part.kind) {
    case 'reservoir': {
      const stores = part.capacity > 0;
      const kind = stores ? t.reservoir : part.carries ? t.canal : t.runOfRiver;
      return (
        <>
          {heading(part.name, part.name.toLowerCase().includes(kind) ? undefined : kind)}
          {stores &&
            against(
              part.level,
              part.capacity,
              storage || (part.level === undefined ? '' : t.stored),
              t.holds,
            )}
          {part.carries
            ? against(undefined, part.carries, '', t.carries)
            : against(part.output, part.size, power)}
          {!!part.spilled && (
            <Fact tone="alarm">
              {t.spills} {figure(part.spilled)}
            </Fact>
          )}
          {part.downstream && (
            <Fact>
              {t.flowsInto} {part.downstream}
            </Fact>
          )}
          {part.spillTo !== undefined && (
            <Fact>{part.spillTo === null ? t.spillIsLost : t.spillsInto(part.spillTo)}</Fact>
          )}
        </>
      );
    }
    case 'plant':
      return (
        <>
          {heading(part.name, part.notice > 0 ? t.slow : t.flexible)}
          {against(part.output, part.size, power)}
          <Fact>{figure(part.price, price)}</Fact>
          {part.notice > 1 && <Fact>{t.notice(part.notice)}</Fact>}
        </>
      );
    case 'wind':
      return (
        <>
          {heading(part.name)}
          {against(part.output, part.size, power)}
          <Fact>{t.free}</Fact>
        </>
      );
    case 'town':
      if (!hasDemand(part)) return heading(part.name);
      return (
        <>
          {heading(alone ? t.kinds.town : part.name)}
          <Fact>
            {t.needs} {figure(part.demand, power)}
          </Fact>
          {!!part.deficit && (
            <Fact tone="alarm">
              {t.deficit} {figure(part.deficit, power)}
            </Fact>
          )}
          {part.spotPrice === undefined && part.deficitPrice && (
            <Fact>
              {t.deficitCosts} {figure(part.deficitPrice, price)}
            </Fact>
          )}
        </>
      );
    case 'link':
      return line(part);
  }
}
