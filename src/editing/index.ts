// The door to edits of a case, the differences between two cases, and their descriptions.

export { asBuilt, isBlank } from './as-built';
export { addBlock, deleteBlocks, replaceBlocks, withShare } from './blocks';
export { BRAZIL_SCENARIOS, type Scenario, type ScenarioName } from './brazil-scenarios';
export {
  putBack,
  seriesOf,
  SERVICE_FIELDS,
  spellsIn,
  stagesOut,
  stageValues,
  takeOut,
  withGrowth,
  type Spell,
} from './dated';
export { describeRefusal, fieldTitle, notANumber } from './describe-refusal';
export { describeFactor, describeGroup, describeScaling } from './describe-scaling';
export { describeChange } from './describe';
export { diffCases, listChanges, type Change } from './diff';
export { FIELD_DEFAULTS, FIELD_NAMES, fieldValue, type Field } from './fields';
export { addItem, blankCase, deleteItems, duplicateItems, renameItems, setField, setItems } from './items';
export { noticeOf, setFirstStage, setNotice } from './notice';
export { widestSpread } from './rain-spread';
export { followRenames, noteDeleted, retiredIds, type Deleted } from './renames';
export { revertChange } from './revert';
export { scaleCase, scalingKey, scalingsOf, times, type Scaling } from './scaling';
export { factorBetween, findSlider, moveAmong, type Slider } from './slider';
export { variationOf, VARYING_LISTS, withVariation, type Variation, type VaryingList } from './variation';
