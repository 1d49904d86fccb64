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

/** With the holdings in a list, as they are stored. */
export async function readFiling(file, files, options) {
  const reading = await FORMAT.read(file, files, options);
  return { ...reading, filing: JSON.parse(JSON.stringify(reading.filing)) };
}
