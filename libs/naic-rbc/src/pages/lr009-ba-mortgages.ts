import { MORTGAGE_CATEGORIES, type Portfolio, UNAFFILIATED } from '@ballast/book';
import { line, product, section } from '@ballast/core';
import type { Context } from '../context';
import { collateralLoans, heldOfClass } from '../held';
import { withModco } from '../modco/lines';
import { assetLine, pageTotal, rbcOf, subtotal } from '../page';
import type { NaicRules, TroubledStatus } from '../rules/factor-keys';
import {
  baMortgageFactor,
  baResidentialFactor,
  IN_GOOD_STANDING,
  INSURED,
  PERFORMING_CATEGORIES,
  troubledFactor,
  UNINSURED,
} from './mortgage-factors';
import { mortgageLadder } from './mortgage-ladder';

const PERFORMING = 'LR009 line 11';
const RESIDENTIAL = { mortgageCategory: ['residential'] } as const;
const COMMERCIAL = { mortgageCategory: [null, ...MORTGAGE_CATEGORIES.filter((name) => name !== 'residential')] };

function performingLines(loans: Portfolio, rules: NaicRules) {
  const uninsured = loans.where(UNINSURED);
  const withoutCovenants = (category: 'defeased' | 'senior' | 'other', label: string) =>
    assetLine(
      `Schedule BA mortgages, ${label}`,
      PERFORMING,
      uninsured.where({ mortgageCategory: [category] }),
      rules.factor(`naic.mortgage.${category}`),
    );
  const residential = (label: string, isAffiliated: boolean) =>
    assetLine(
      `Schedule BA residential mortgages, ${label}`,
      PERFORMING,
      uninsured.where(RESIDENTIAL).where(isAffiliated ? { affiliated: [true] } : UNAFFILIATED),
      baResidentialFactor(rules, isAffiliated),
    );
  return {
    defeased: withoutCovenants('defeased', 'defeased'),
    senior: withoutCovenants('senior', 'primarily senior'),
    other: withoutCovenants('other', 'other'),
    affiliatedResidential: residential('affiliated', true),
    residential: residential('unaffiliated', false),
    insured: assetLine(
      'Insured Schedule BA mortgages',
      PERFORMING,
      loans.where(INSURED),
      rules.factor('naic.mortgage.ba.insured'),
    ),
  };
}

function troubledLines(all: Portfolio, rules: NaicRules, status: TroubledStatus, state: string, number: number) {
  const loans = all.where({ mortgageStatus: [status] });
  const step = (kind: Parameters<typeof troubledFactor>[1], label: string, held: Portfolio) =>
    assetLine(`${label} ${state}`, `LR009 line ${number}`, held, troubledFactor(rules, kind, status));
  const commercial = step('commercial', 'Schedule BA mortgages', loans.where(UNINSURED).where(COMMERCIAL));
  const residential = step(
    'ba.residential',
    'Schedule BA residential mortgages',
    loans.where(UNINSURED).where(RESIDENTIAL),
  );
  const insured = step('ba.insured', 'Insured Schedule BA mortgages', loans.where(INSURED));
  return { commercial, residential, insured, rbc: rbcOf([commercial, residential, insured]) };
}

function collateralLoanLine({ portfolio, rules }: Context) {
  const label = 'Collateral loans backed by mortgages';
  const groups = collateralLoans(portfolio, rules).asMortgages.splitBy([
    'mortgageCategory',
    'mortgageStatus',
    'insured',
    'affiliated',
  ]);
  const parts = groups.flatMap((held) => {
    const { like } = held;
    if (!like) return [];
    const carryingValue = held.total(`${label}, ${String(like.mortgageCategory)}`);
    const factor = product(baMortgageFactor(rules, like), rules.factor('naic.collateralLoan.asMortgage'));
    return { carryingValue, rbc: product(carryingValue, factor) };
  });
  return subtotal(label, PERFORMING, parts);
}

function baMortgageLines(context: Context) {
  const { portfolio, rules } = context;
  const loans = heldOfClass(portfolio, 'baMortgage');
  const performing = loans.where(IN_GOOD_STANDING);
  const categorized = mortgageLadder(
    'Schedule BA mortgages',
    PERFORMING,
    performing.where({ ...UNINSURED, mortgageCategory: [null, ...PERFORMING_CATEGORIES, 'CM6', 'CM7'] }),
    rules,
  );
  const others = { ...performingLines(performing, rules), collateralLoans: collateralLoanLine(context) };
  const inGoodStanding = line(
    'RBC on Schedule BA mortgages in good standing',
    PERFORMING,
    rbcOf([categorized.total, ...Object.values(others)]),
  );
  const overdue = troubledLines(loans, rules, 'overdue', '90 days overdue', 15);
  const foreclosure = troubledLines(loans, rules, 'foreclosure', 'in foreclosure', 19);
  return {
    members: {
      categorized,
      ...others,
      overdue: overdue.commercial,
      residentialOverdue: overdue.residential,
      insuredOverdue: overdue.insured,
      foreclosure: foreclosure.commercial,
      residentialForeclosure: foreclosure.residential,
      insuredForeclosure: foreclosure.insured,
      inGoodStanding,
    },
    overdue,
    foreclosure,
    rbc: rbcOf([{ rbc: inGoodStanding }, overdue, foreclosure]),
  };
}

export type BaMortgageLines = ReturnType<typeof baMortgageLines>;

export function baMortgagesPage(context: Context) {
  const { own, lines, net, transfers } = withModco(context, 'baMortgages', baMortgageLines);
  const page = section('NaicBaMortgages', 'Schedule BA mortgages (LR009)', {
    ...own.members,
    ...lines,
    total: pageTotal(context, 'baMortgages', 'Total Schedule BA mortgage RBC', 'LR009', net),
  });
  return { page, own, transfers };
}
