import type { Portfolio } from '@ballast/book';
import { line, product, section, sum } from '@ballast/core';
import type { Context } from '../context';
import { amountAt } from '../inputs';
import { withModco } from '../modco/lines';
import { assetLine, pageTotal, rbcOf } from '../page';
import type { TroubledStatus } from '../rules/factor-keys';
import { IN_GOOD_STANDING, INSURED, type MortgageKind, troubledFactor, UNINSURED } from './mortgage-factors';
import { mortgageLadder } from './mortgage-ladder';

const TROUBLED = { name: 'NaicTroubledMortgages', description: 'Mortgages that are overdue, or in foreclosure.' };

function mortgageLines(context: Context) {
  const { portfolio, rules } = context;
  const farm = portfolio.where({ assetClass: ['farmMortgage'] });
  const homes = portfolio.where({ assetClass: ['residentialMortgage'] });
  const commercial = portfolio.where({ assetClass: ['commercialMortgage'] });

  const performing = {
    residentialInsured: assetLine(
      'Insured residential mortgages',
      'LR004 line 1',
      homes.where(INSURED).where(IN_GOOD_STANDING),
      rules.factor('naic.mortgage.insured'),
    ),
    residential: assetLine(
      'Other residential mortgages',
      'LR004 line 2',
      homes.where(UNINSURED).where(IN_GOOD_STANDING),
      rules.factor('naic.mortgage.residential'),
    ),
    commercialInsured: assetLine(
      'Insured commercial mortgages',
      'LR004 line 3',
      commercial.where(INSURED).where(IN_GOOD_STANDING),
      rules.factor('naic.mortgage.insured'),
    ),
  };
  const commercialLoans = mortgageLadder(
    'Commercial mortgages',
    'LR004 line 9',
    commercial.where(UNINSURED).where(IN_GOOD_STANDING),
    rules,
  );
  const farmLoans = mortgageLadder('Farm mortgages', 'LR004 line 15', farm.where(IN_GOOD_STANDING), rules);

  const troubled = (status: TroubledStatus, state: string, first: number, taxesLine: number) => {
    const step = (offset: number, loans: string, held: Portfolio, kind: MortgageKind) =>
      assetLine(
        `${loans} mortgages ${state}`,
        `LR004 line ${first + offset}`,
        held.where({ mortgageStatus: [status] }),
        troubledFactor(rules, kind, status),
      );
    const lines = {
      farm: step(0, 'Farm', farm, 'commercial'),
      residentialInsured: step(1, 'Insured residential', homes.where(INSURED), 'insured'),
      residential: step(2, 'Other residential', homes.where(UNINSURED), 'residential'),
      commercialInsured: step(3, 'Insured commercial', commercial.where(INSURED), 'insured'),
      commercial: step(4, 'Other commercial', commercial.where(UNINSURED), 'commercial'),
    };
    const owed = amountAt(context, `unpaidMortgageTaxes.${status}`, 'Taxes due and unpaid');
    const unpaidTaxes = line(
      `Unpaid taxes on mortgages ${state}: RBC`,
      `LR004 line ${taxesLine}`,
      product(owed, rules.factor('naic.mortgage.unpaidTaxes')),
    );
    return {
      lines: section(TROUBLED, `Mortgages ${state}`, lines),
      unpaidTaxes,
      rbc: sum(rbcOf(Object.values(lines)), unpaidTaxes),
    };
  };
  const overdue = troubled('overdue', '90 days overdue', 16, 26);
  const foreclosure = troubled('foreclosure', 'in foreclosure', 21, 27);

  return {
    members: {
      ...performing,
      commercial: commercialLoans,
      farm: farmLoans,
      overdue: overdue.lines,
      foreclosure: foreclosure.lines,
      unpaidTaxesOverdue: overdue.unpaidTaxes,
      unpaidTaxesForeclosure: foreclosure.unpaidTaxes,
    },
    rbc: rbcOf([...Object.values(performing), commercialLoans.total, farmLoans.total, overdue, foreclosure]),
  };
}

export type MortgageLines = ReturnType<typeof mortgageLines>;

export function mortgagesPage(context: Context) {
  const { own, lines, net, transfers } = withModco(context, 'mortgages', mortgageLines);
  const page = section('NaicMortgages', 'Mortgages (LR004)', {
    ...own.members,
    ...lines,
    total: pageTotal(context, 'mortgages', 'Total mortgage RBC', 'LR004', net),
  });
  return { page, own, transfers };
}
