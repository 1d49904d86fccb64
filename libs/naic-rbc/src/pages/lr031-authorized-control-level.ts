import { atLeastZero, difference, type Figure, line, product, section, sum } from '@ballast/core';
import type { Context } from '../context';
import { amountAt } from '../inputs';
import type { Risks } from '../risk-pages';
import { businessRiskIn, covarianceOf } from './covariance';
import type { Taxed, taxEffectPage } from './lr030-tax-effect';

const COMPONENT = {
  name: 'NaicRiskComponent',
  description: 'One of the risks that covariance combines.',
  members: {
    beforeTax: 'Its RBC before tax.',
    taxEffect: 'Its tax effect, from LR030.',
    afterTax: 'Its RBC after tax, as used in covariance.',
  },
};

/** Covariance squares a component, so credits beyond its charges would raise the result. It is floored at zero. */
function component(label: string, { amount, taxEffect: tax }: Taxed) {
  const beforeTax = line(`${label}, before tax`, 'LR031', amount);
  const taxEffect = line(`${label}, tax effect`, 'LR031', tax);
  return section(COMPONENT, label, {
    beforeTax,
    taxEffect,
    afterTax: line(`${label}, after tax`, 'LR031', atLeastZero(difference(beforeTax, taxEffect))),
  });
}

// Lines are numbered as in the 2024 edition.
const lr031 = (number: number, label: string, figure: Figure): Figure => line(label, `LR031 line ${number}`, figure);

export function authorizedControlLevelPage(
  context: Context,
  { pages, affiliates }: Risks,
  taxed: ReturnType<typeof taxEffectPage>['components'],
) {
  const { rules } = context;
  const components = {
    c0: component('C-0 affiliates and off-balance-sheet items', taxed.c0),
    c1o: component('C-1o other assets', taxed.c1o),
    c1cs: component('C-1cs common stock', taxed.c1cs),
    c2: component('C-2 insurance risk', { ...taxed.c2, amount: sum(taxed.c2.amount, pages.health.other) }),
    c3a: component('C-3a interest rate risk', taxed.c3a),
    c3b: component('C-3b health credit risk', taxed.c3b),
    c3c: component('C-3c market risk', taxed.c3c),
    c4a: component('C-4a business risk', taxed.c4a),
    c4b: component('C-4b health administrative expenses', taxed.c4b),
  };
  const net = (name: keyof typeof components): Figure => components[name].afterTax;

  const plainSum = line(
    'RBC after tax, before covariance',
    'LR031',
    sum(...Object.values(components).map(({ afterTax }) => afterTax)),
  );
  const afterCovariance = lr031(
    69,
    'RBC after covariance, before operational risk',
    covarianceOf(rules, net, 'after tax'),
  );
  const credit = line('Covariance credit', 'LR031', difference(plainSum, afterCovariance));

  const grossOperationalRisk = lr031(
    70,
    'Gross operational risk',
    product(afterCovariance, rules.factor('naic.operationalRisk')),
  );
  const subsidiariesC4a = lr031(71, 'C-4a of US life subsidiaries', affiliates.c4a);
  const operationalRisk = lr031(
    72,
    'Net operational risk',
    atLeastZero(difference(grossOperationalRisk, businessRiskIn(rules, net, afterCovariance), subsidiariesC4a)),
  );
  const shortfall = amountAt(context, 'primarySecurityShortfall', 'AG 48 primary security shortfall');
  const primarySecurityShortfall = lr031(
    73,
    'Charge for the AG 48 shortfall',
    product(shortfall, rules.factor('naic.primarySecurityShortfall')),
  );
  const total = lr031(
    74,
    'Total RBC after covariance',
    sum(afterCovariance, operationalRisk, primarySecurityShortfall),
  );
  const authorizedControlLevel = lr031(
    75,
    'Authorized control level RBC, computed',
    product(total, rules.factor('naic.authorizedControlLevel')),
  );

  const page = section('NaicCovariance', 'Covariance and authorized control level (LR031)', {
    plainSum,
    credit,
    afterCovariance,
    grossOperationalRisk,
    subsidiariesC4a,
    operationalRisk,
    primarySecurityShortfall,
    total,
    authorizedControlLevel,
  });
  return { components, page };
}
