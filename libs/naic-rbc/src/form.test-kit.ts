import { Portfolio } from '@ballast/book';
import { CapitalGraph, RuleBook, section, toDocument } from '@ballast/core';
import { naicRbc } from './naic-rbc';
import { NAIC_RULE_SETS } from './rules';

export const book = new RuleBook(NAIC_RULE_SETS);

/** Fills in the form. Keys are given without their `naic.` root. */
export function fill({ holdings = [], asOf = '2021-12-31', rules = undefined, ...naic }) {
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
    rules: book.choose(asOf, rules),
    warn: (notice) => warnings.push(notice),
  };
  const graph = new CapitalGraph(toDocument(section('Root', 'Root', { naic: naicRbc(context) })));
  const figure = (key) => graph.figure(`naic.${key}`);
  const value = (key) => (figure(key).value === null ? null : Number(figure(key).value));
  return { graph, figure, value, warnings, codes: warnings.map(({ code }) => code) };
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
