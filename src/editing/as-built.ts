import { isSame } from '../engine/basics';
import type { Case } from '../engine/case';
import { blankCase } from './items';
import { scalingKey, scalingsOf } from './scaling';
import { findSlider, moveSlider, type Slider } from './slider';

// A case that began blank has no earlier self worth comparing with. Edits build it, and only sliders ask "what if".

export const isBlank = (theCase: Case) => isSame(theCase, blankCase(theCase.name));

/** The case with every slider back at 100%. */
export function asBuilt(current: Case, sliders: Record<string, Slider>): Case {
  return scalingsOf(current).reduce((theCase, scaling) => {
    const left = sliders[scalingKey(scaling)];
    const slider = left && findSlider(theCase, theCase, scaling, left);
    return slider && slider.factor !== 1 ? moveSlider(theCase, scaling, slider, 1).moved : theCase;
  }, current);
}
