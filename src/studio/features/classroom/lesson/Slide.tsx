import type { ReactNode } from 'react';
import shared from '../Classroom.module.css';
import styles from './Lesson.module.css';

/** In rem: what fits a projector under the finding. */
export const CHART_HEIGHT = 16.5;

interface SlideProps {
  words: string;
  /** Something to change. */
  controls: ReactNode;
  /** What the numbers say now. */
  finding: ReactNode;
  /** Where to see more. */
  links?: ReactNode;
  /** Gives the figure the whole width, under the words. */
  wide?: boolean;
  children: ReactNode;
}

/** One step of the lesson: a few words, something to change, and a figure that answers. */
export function Slide({ words, controls, finding, links, wide, children }: SlideProps) {
  return (
    <div className={styles.slide} data-wide={wide}>
      <div className={styles.talk}>
        <p className={styles.words}>{words}</p>
        <div className={styles.controls}>{controls}</div>
        {links && <div className={styles.links}>{links}</div>}
      </div>
      <div className={styles.figure}>
        <p role="status" className={`${shared.point} ${styles.finding}`} data-testid="finding">
          {finding}
        </p>
        {children}
      </div>
    </div>
  );
}
