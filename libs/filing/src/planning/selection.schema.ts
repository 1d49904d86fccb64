import { ASSET_CLASSES, type AssetClass, BOND_CLASSES, holdingSchema, MORTGAGE_CLASSES } from '@ballast/book';
import { field, type Place } from '@ballast/core';
import type * as z from 'zod';

export const ASSET_GROUPS = {
  bonds: BOND_CLASSES,
  equity: ['commonStock', 'privateCommonStock', 'baCommonStock'],
  preferred: ['preferredStock', 'baPreferredStock'],
  property: ['homeOffice', 'realEstate', 'foreclosedRealEstate', 'baRealEstate'],
  mortgages: MORTGAGE_CLASSES,
  scheduleBa: [
    ...ASSET_CLASSES.slice(ASSET_CLASSES.indexOf('baRealEstate'), ASSET_CLASSES.indexOf('baOther') + 1),
    'baMortgage',
  ],
} satisfies Record<string, readonly AssetClass[]>;

const { assetClass, designation, segment, backing } = holdingSchema.shape;

/** A row of a scenario or a plan applies to the holdings that meet all of these that it gives. */
export const selectionSchema = field.group('Some holdings.', {
  name: field.text('What the row is called in results.'),
  id: field.text('A holding’s id or CUSIP.'),
  issuer: field.text('An issuer’s name.'),
  assetClass,
  group: field.choice('Several asset classes.', Object.keys(ASSET_GROUPS) as (keyof typeof ASSET_GROUPS)[]),
  designation,
  segment,
  backing,
});

/** A row with the place where it was written. */
export type Placed<Row> = Row & { readonly place?: Place };

export type Selection = Placed<z.infer<typeof selectionSchema>>;
