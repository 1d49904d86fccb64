import type { RuleSetDefinition } from '@ballast/core';
import { NAIC_2018 } from './naic-2018';
import { NAIC_2021 } from './naic-2021';

export const NAIC_RULE_SETS: readonly RuleSetDefinition[] = [NAIC_2018, NAIC_2021];
