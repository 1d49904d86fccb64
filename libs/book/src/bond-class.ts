import { type AssetClass, CLASSES_OF_TYPE } from './asset-classes';
import { isTreasury } from './backing';
import { classesNamed } from './class-names';
import type { Holding, StatedHolding } from './holding';
import { cusipOf } from './identifiers';

export type Classed = Pick<Holding, 'assetClass' | 'classedBy'>;

/** The class of a bond that does not state one. */
export function classOfBond(given: StatedHolding, backing: Holding['backing']): Classed {
  const { issuer, description, bondType } = given;
  const name = issuer && description ? `${issuer} ${description}` : (issuer ?? description ?? '');
  const allowed = bondType && CLASSES_OF_TYPE[bondType];
  const isStructured = bondType === 'assetBacked' || bondType === 'otherStructured';
  const isTreasurys =
    backing === 'government' &&
    [issuer, description].some((text) => isTreasury(cusipOf(given), text?.toUpperCase() ?? ''));
  const named: readonly AssetClass[] = isTreasurys
    ? ['treasury']
    : classesNamed(name.toUpperCase(), backing !== 'none', isStructured);
  const assetClass = named.find((candidate) => allowed?.includes(candidate) ?? true);
  if (assetClass) return { assetClass, classedBy: 'name' };
  // Section 2 says only that a bond is one of several classes. The other parts each have one of their own.
  return {
    assetClass: allowed?.[0] ?? 'bond',
    classedBy: bondType && bondType !== 'assetBacked' ? 'file' : 'default',
  };
}
