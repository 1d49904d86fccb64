import { NONE, section } from '@ballast/core';
import type { Context } from './page';
import { bondsPage } from './pages/lr002-bonds';

export function naicRbc(context: Context) {
  return section('NaicRbc', 'NAIC Life risk-based capital', { bonds: bondsPage(context, NONE) });
}
