import type { Case } from '../../../engine/case';
import type { Conditions } from './solving/conditions';
import { Segmented } from '../../kit/controls';
import { useCaseFormat } from '../../kit/words';
import { useConditions } from './use-conditions';

interface OpeningPickerProps {
  theCase: Case;
  stage: number;
  /** What each opening brings. */
  openings: Partial<Conditions>[];
  value: number;
  onChange(opening: number): void;
}

export function OpeningPicker({ theCase, stage, openings, ...choice }: OpeningPickerProps) {
  const format = useCaseFormat(theCase);
  const { title, label } = useConditions(theCase);
  const options = openings.map((conditions, value) => ({ value, label: label(conditions) }));
  return <Segmented label={`${title}, ${format.stage(stage)}`} options={options} {...choice} />;
}
