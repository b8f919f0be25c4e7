import { Segmented } from '../../kit/controls';
import { type CaseFormat, useText } from '../../kit/words';
import { text } from './text';

interface OpeningPickerProps {
  format: CaseFormat;
  stage: number;
  /** The total inflow of each opening. */
  inflows: number[];
  value: number;
  onChange(opening: number): void;
}

export function OpeningPicker({ format, stage, inflows, ...choice }: OpeningPickerProps) {
  const t = useText(text);
  const options = inflows.map((inflow, value) => ({ value, label: format.compact(inflow) }));
  return <Segmented label={t.inflowIn(format.stage(stage))} options={options} {...choice} />;
}
