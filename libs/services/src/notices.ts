import type { Notice } from '@ballast/core';

const ROUTINE_CODES: ReadonlySet<string> = new Set([
  'EXEMPT_RECOGNISED',
  'AGENCY_RECOGNISED',
  'DESIGNATION_DERIVED',
  'ROWS_SKIPPED',
  'SECONDARY_FACTORS',
  'ISSUER_FROM_DESCRIPTION',
  'CLASS_FROM_NAME',
]);

/** A routine warning only says how a file was read, so a display may collapse it. Any other affects the results. */
export const isRoutine = ({ code }: Notice): boolean => ROUTINE_CODES.has(code);
