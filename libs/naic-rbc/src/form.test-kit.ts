import { Portfolio } from '@ballast/book';
import { CapitalGraph, Rows, RuleBook, section, toDocument } from '@ballast/core';
import { naicRbc } from './naic-rbc';
import { NAIC_RULE_SETS } from './rules';

export const book = new RuleBook(NAIC_RULE_SETS);

const memberOf = (parent, name) =>
  parent instanceof Rows ? parent.rows.find(({ id }) => id === name).section : parent[name];

/** Fills in the form. Keys are given without their `naic.` root. */
export function fill({ holdings = [], asOf = '2021-12-31', rules = undefined, ruleBook = book, ...naic }) {
  const warnings = [];
  const classified = holdings.map((holding, position) => ({
    assetClass: 'bond',
    term: 'long',
    backing: 'none',
    issuerKey: holding.issuer,
    position,
    ...holding,
    carryingValue: holding.carryingValue?.toString(),
  }));
  const asText = JSON.parse(JSON.stringify(naic, (_, value) => (typeof value === 'number' ? String(value) : value)));
  const context = {
    asOf,
    holdings: new Portfolio(classified),
    naic: asText,
    rules: ruleBook.choose(asOf, rules),
    warn: (notice) => warnings.push(notice),
  };
  const results = naicRbc(context);
  // Building the graph takes almost as long as the form itself, and most tests need only values.
  let graph;
  const graphOf = () => (graph ??= new CapitalGraph(toDocument(section('Root', 'Root', { naic: results }))));
  const decimal = (key) => key.split('.').reduce(memberOf, results).value;
  return {
    get graph() {
      return graphOf();
    },
    figure: (key) => graphOf().figure(`naic.${key}`),
    decimal,
    value: (key) => (decimal(key) === null ? null : Number(decimal(key).toFixed())),
    warnings,
    codes: warnings.map(({ code }) => code),
  };
}

export const bond = (issuer, designation, carryingValue, more = {}) => ({
  issuer,
  designation,
  carryingValue,
  ...more,
});

export const asset = (assetClass, carryingValue, more = {}) => ({
  issuer: assetClass,
  assetClass,
  carryingValue,
  ...more,
});

/** The sections without which there is no ratio, all empty. */
export const NO_LIABILITIES = { insuranceRisk: {}, interestRateRisk: {}, businessRisk: {} };
