// The door to edits of a case, the differences between two cases, and their descriptions.

export { asBuilt, isBlank } from './as-built';
export { addBlock, deleteBlocks, replaceBlocks, withShare } from './blocks';
export { BRAZIL_SCENARIOS, type Scenario, type ScenarioName } from './brazil-scenarios';
export { carbonLevel, carbonReach, withCarbonLevel } from './carbon-price';
export { describeRefusal, fieldTitle, notANumber } from './describe-refusal';
export { describeEvery, describeRuleOf, stagesInYear } from './describe-rule';
export { describeFactor, describeGroup, describeScaling } from './describe-scaling';
export { describeChange } from './describe';
export { diffCases, listChanges, type Change } from './diff';
export { FIELD_DEFAULTS, FIELD_NAMES, fieldValue, type Field } from './fields';
export { addValueTier } from './final-value';
export {
  addCanal,
  addItem,
  blankCase,
  deleteItems,
  duplicateItems,
  nextId,
  plantLike,
  renameItems,
  setField,
  setItems,
  usualDeficit,
} from './items';
export { noticeOf, setFirstStage, setNotice } from './notice';
export { widestSpread } from './rain-spread';
export { followRenames, noteDeleted, retiredIds, type Deleted } from './renames';
export { revertChange } from './revert';
export {
  addRule,
  bearsOn,
  copySeries,
  isEntry,
  isRetirement,
  limitsOf,
  removeRule,
  replaceRule,
  rulesOf,
  setBase,
  type Rule,
} from './rules';
export { scaleCase, scalingKey, scalingsOf, times, type Scaling } from './scaling';
export { factorBetween, findSlider, moveAmong, type Slider } from './slider';
export {
  recentInflows,
  startingShare,
  storageFromShare,
  withFirstSeason,
  withStart,
  type Start,
} from './start';
export { variationOf, VARYING_LISTS, withVariation, type Variation, type VaryingList } from './variation';
