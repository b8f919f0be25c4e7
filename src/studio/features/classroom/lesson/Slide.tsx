import type { ComponentProps, ReactNode } from 'react';
import { useViewStore } from '../../../state/view';
import { SystemPicture } from '../../../kit/system/SystemPicture';
import shared from '../Classroom.module.css';
import styles from './Lesson.module.css';

/** In rem: what fits under the finding on a screen 720 pixels high. */
export const useChartHeight = () => useViewStore(({ presenter }) => (presenter ? 18 : 13.5));

interface SlideProps {
  words: string;
  /** The system that the words are about. */
  picture?: ComponentProps<typeof SystemPicture>;
  /** Keeps the picture ahead of the figure in one column too. */
  introducesSystem?: boolean;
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
export function Slide({
  words,
  picture,
  introducesSystem,
  controls,
  finding,
  links,
  wide,
  children,
}: SlideProps) {
  const presenter = useViewStore((view) => view.presenter);
  return (
    <div className={styles.slide} data-wide={wide}>
      <div className={styles.talk}>
        <p className={styles.words}>{words}</p>
        {picture && (
          <div className={styles.system} data-first={introducesSystem}>
            <SystemPicture compact={presenter || wide} {...picture} />
          </div>
        )}
        <div className={styles.controls} data-testid="controls">
          {controls}
        </div>
      </div>
      <div className={styles.figure}>
        <p role="status" className={`${shared.point} ${styles.finding}`} data-testid="finding">
          {finding}
        </p>
        {children}
        {links && <div className={styles.links}>{links}</div>}
      </div>
    </div>
  );
}
