import { Fragment } from 'react';
import { type CaseFormat, useText } from '../words';
import { brief } from './Caption';
import { CloudDrawing } from './drawings';
import type { Reservoir } from './parts';
import styles from './SystemPicture.module.css';
import { text } from './text';

/** What fell on a reservoir, or a cloud for each amount that may. */
export function Rain({ part, format, unit }: { part: Reservoir; format: CaseFormat; unit: string }) {
  const t = useText(text);
  const { rain, rainIsSpan } = part;
  if (rain.length === 0) return null;
  const clouds = (stage?: number) =>
    rain
      .filter((shower) => shower.stage === stage)
      .map(({ amount, chance, strength }, index) => (
        <Fragment key={index}>
          {index > 0 && (
            <span className={rainIsSpan ? undefined : 'visually-hidden'}> {rainIsSpan ? t.to : t.or} </span>
          )}
          <span className={styles.shower}>
            <b>
              <CloudDrawing strength={strength} />
              <span>{brief(format, amount, 100)}</span>
            </b>{' '}
            {chance !== undefined && format.percent(chance, 0)}
          </span>
        </Fragment>
      ));
  const stages = [...new Set(rain.flatMap(({ stage }) => stage ?? []))];
  return (
    <div className={styles.rain}>
      {[rain.length > Math.max(1, stages.length) ? t.possibleRain : t.rain, unit].filter(Boolean).join(', ')}{' '}
      <div>
        {clouds()}
        {stages.map((stage) => (
          <div key={stage} className={styles.stage}>
            {t.stage} {stage + 1} <div>{clouds(stage)}</div>{' '}
          </div>
        ))}
      </div>
    </div>
  );
}
