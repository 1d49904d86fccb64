import { line, section } from '@ballast/core';
import type { Context } from '../context';
import { assetLine, modcoLines, pageTotal, rbcOf } from '../page';
import type { TroubledStatus } from '../rules/factor-keys';
import { IN_GOOD_STANDING, PERFORMING_CATEGORIES, troubledFactor } from './mortgage-factors';
import { mortgageLadder } from './mortgage-ladder';

export function baMortgagesPage(context: Context) {
  const { portfolio, rules } = context;
  const loans = portfolio.where({ assetClass: ['baMortgage'] });
  const performing = loans.where(IN_GOOD_STANDING);
  const withoutCovenants = (category: 'defeased' | 'senior' | 'other', label: string) =>
    assetLine(
      `Schedule BA mortgages, ${label}`,
      'LR009 line 11',
      performing.where({ mortgageCategory: [category] }),
      rules.factor(`naic.mortgage.${category}`),
    );
  const troubled = (status: TroubledStatus, state: string, number: number) =>
    assetLine(
      `Schedule BA mortgages ${state}`,
      `LR009 line ${number}`,
      loans.where({ mortgageStatus: [status] }),
      troubledFactor(rules, 'commercial', status),
    );

  const categorized = mortgageLadder(
    'Schedule BA mortgages',
    'LR009 line 11',
    performing.where({ mortgageCategory: [null, ...PERFORMING_CATEGORIES, 'CM6', 'CM7'] }),
    rules,
  );
  const others = {
    defeased: withoutCovenants('defeased', 'defeased'),
    senior: withoutCovenants('senior', 'primarily senior'),
    other: withoutCovenants('other', 'other'),
  };
  const inGoodStanding = line(
    'RBC on Schedule BA mortgages in good standing',
    'LR009 line 11',
    rbcOf([categorized.total, ...Object.values(others)]),
  );
  const overdue = troubled('overdue', '90 days overdue', 15);
  const foreclosure = troubled('foreclosure', 'in foreclosure', 19);
  const { net, ...modco } = modcoLines(context, 'baMortgages', 'Schedule BA mortgages', 'LR009', 21);
  const total = pageTotal(
    context,
    'baMortgages',
    'Total Schedule BA mortgage RBC',
    'LR009',
    net(rbcOf([{ rbc: inGoodStanding }, overdue, foreclosure])),
  );
  return section('NaicBaMortgages', 'Schedule BA mortgages (LR009)', {
    categorized,
    ...others,
    overdue,
    foreclosure,
    inGoodStanding,
    ...modco,
    total,
  });
}
