import { defineModel } from '@ballast/book';
import { field, section } from '@ballast/core';
import { FilingFormat } from './filing-format';

/** A model that is there only to ask for a designation on every holding with a value. */
const bonds = defineModel({
  key: 'bonds',
  title: 'Bonds',
  schema: field.group('Nothing.', {}),
  specimen: { input: {} },
  inputGroups: {},
  headlines: { summary: [] },
  run: () => ({ section: section('Bonds', 'Bonds', {}) }),
  byDefault: { runsBesideOthers: () => false },
  holdingChecks: {
    needsDesignation: ({ assetClass = 'bond', carryingValue = '0' }) => assetClass === 'bond' && carryingValue !== '0',
    check: () => undefined,
  },
});

const FORMAT = new FilingFormat([bonds]);

export const readFiling = (file, files, options) => FORMAT.read(file, files, options);
