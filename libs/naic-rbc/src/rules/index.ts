import type { RuleSetDefinition } from '@ballast/core';
import { ALTERNATIVES } from './alternatives';
import { NAIC_2018 } from './naic-2018';
import { NAIC_2021 } from './naic-2021';
import { NAIC_2022, NAIC_2023, NAIC_2024, NAIC_2025 } from './naic-2022-to-2025';
import { NAIC_2026 } from './naic-2026';

export const NAIC_RULE_SETS: readonly RuleSetDefinition[] = [
  NAIC_2018,
  NAIC_2021,
  NAIC_2022,
  NAIC_2023,
  NAIC_2024,
  NAIC_2025,
  NAIC_2026,
  ...ALTERNATIVES,
];
