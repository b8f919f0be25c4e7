import { type ReactNode, useId } from 'react';
import styles from './Slider.module.css';

interface SliderProps {
  label: ReactNode;
  value: number;
  min: number;
  max: number;
  step?: number;
  /** The value as it is shown and read out, such as "+30%". */
  valueText: string;
  /** Where the filled part of the track starts: the unchanged value, say. By default `min`. */
  origin?: number;
  onChange(value: number): void;
  /** When a drag or a key press ends. */
  onCommit?(): void;
  /** Shown after the value: a reset button, say. */
  action?: ReactNode;
  disabled?: boolean;
}

export function Slider({ label, valueText, origin, onChange, onCommit, action, ...range }: SliderProps) {
  const id = useId();
  const position = (value: number) => `${(100 * (value - range.min)) / (range.max - range.min || 1)}%`;
  const [from, to] = [origin ?? range.min, range.value].sort((a, b) => a - b).map(position);
  const track = `linear-gradient(to right, var(--line-strong) ${from}, var(--accent) ${from} ${to}, var(--line-strong) ${to})`;
  return (
    <div className={styles.slider}>
      <div className={styles.heading}>
        <label htmlFor={id}>{label}</label>
        <span className={styles.value}>{valueText}</span>
        {action}
      </div>
      <input
        id={id}
        type="range"
        {...range}
        aria-valuetext={valueText}
        style={{ backgroundImage: track }}
        onChange={(event) => onChange(event.target.valueAsNumber)}
        onPointerUp={onCommit}
        onKeyUp={onCommit}
      />
    </div>
  );
}
