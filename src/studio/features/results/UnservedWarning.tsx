import { memo } from 'react';
import { unservedDemand } from '../../../engine/study';
import { Notice } from '../../kit/controls';
import { useCaseFormat, useText } from '../../kit/words';
import { detailsText } from './details-text';
import { simulatedPolicies, type SimulatedProps } from '../../kit/analysis/simulated';

export const UnservedWarning = memo(function UnservedWarning({ theCase, simulations }: SimulatedProps) {
  const t = useText(detailsText);
  const format = useCaseFormat(theCase);
  const [first] = simulatedPolicies(simulations);
  const short = first ? unservedDemand(theCase, first.simulation) : [];
  if (short.length === 0) return null;
  const places = short.map(({ bus, share }) => t.unservedAt(format.percent(share, 0), bus));
  return (
    <Notice tone="warning" title={t.unservedTitle}>
      {places.join('; ')}. {t.checkUnits}
    </Notice>
  );
});
