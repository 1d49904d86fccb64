import { field } from '@ballast/core';
import { amount } from './amount';

const percent = (description: string) => field.percent(description, { min: 0, max: 100 });

const stated = {
  rbcCeded: amount('Reduction in RBC, before tax, for agreements ceded.'),
  rbcAssumed: amount('Increase in RBC, before tax, for agreements assumed.'),
  cededPercent: percent('The share that is ceded, in place of the share of all invested assets.'),
};

const onAssets = {
  ...stated,
  cededCarryingValue: amount('The carrying value that is ceded. It is taken to have the same mix as the rest.'),
};

export const modcoSchema = field.group(
  'Modified coinsurance and funds withheld. For each kind of asset, the first that is given counts: ' +
    'rbcCeded, cededCarryingValue, holdings marked ceded, cededPercent.',
  {
    cededPercent: percent('The share of all invested assets whose risk is ceded.'),
    flatTaxFactor: field.flag(
      'Whether computed amounts take LR030’s one tax factor for modco, as stated ones do, and not those of their charges. False by default.',
    ),
    bonds: field.group('On bonds (LR002 lines 19, 20 and 22).', {
      ...onAssets,
      agencyCeded: amount('Carrying value of the NAIC 1 agency bonds behind rbcCeded.'),
      agencyAssumed: amount('Carrying value of the NAIC 1 agency bonds behind rbcAssumed.'),
    }),
    mortgages: field.group('On mortgages (LR004).', onAssets),
    preferredStock: field.group('On preferred stock (LR005).', onAssets),
    commonStock: field.group('On common stock (LR005).', onAssets),
    separateAccounts: field.group('On separate accounts (LR006).', stated),
    realEstate: field.group('On real estate (LR007).', onAssets),
    baRealEstate: field.group('On Schedule BA real estate and tax credits (LR007).', onAssets),
    baBonds: field.group('On Schedule BA bonds (LR008).', onAssets),
    baPreferredStock: field.group('On Schedule BA preferred stock (LR008).', onAssets),
    baOther: field.group('On other Schedule BA assets (LR008).', onAssets),
    baMortgages: field.group('On Schedule BA mortgages (LR009).', onAssets),
    miscellaneousAssets: field.group('On miscellaneous assets (LR012).', onAssets),
    offBalanceSheet: field.group('On off-balance-sheet items (LR017).', stated),
  },
);
