import 'reflect-metadata';
import { type GraphQLSchema, lexicographicSortSchema, printSchema } from 'graphql';
import { buildSchemaSync } from 'type-graphql';
import { AttributionResolver } from './analysis/attribution.resolver';
import { MarginalResolver } from './analysis/marginal.resolver';
import { PricesResolver } from './analysis/prices.resolver';
import { ReportResolver } from './analysis/report.resolver';
import { WhatIfResolver } from './analysis/what-if.resolver';
import { AuditResolver } from './audit.resolver';
import { CatalogResolver } from './capital/catalog.resolver';
import { RuleSetsResolver } from './capital/rule-sets.resolver';
import { meterWork } from './common/cost';
import { CompanyChangesResolver } from './company/company-changes.resolver';
import { CompanyResolver } from './company/company.resolver';
import { ImportResolver } from './import/import.resolver';
import { PreviewResolver } from './import/preview.resolver';
import { JobsResolver } from './jobs/jobs.resolver';
import { PeerGroupsResolver } from './peers/peer-groups.resolver';
import { PeersResolver } from './peers/peers.resolver';
import { OptimizeResolver } from './planning/optimize.resolver';
import { ReturnOnCapitalResolver } from './planning/return-on-capital.resolver';
import { ScenariosResolver } from './planning/scenarios.resolver';
import { StressResolver } from './planning/stress.resolver';
import { RatesResolver } from './rates/rates.resolver';
import { ViewerResolver } from './viewer.resolver';

let built: GraphQLSchema | undefined;

export function schema(): GraphQLSchema {
  if (built) return built;
  built = buildSchemaSync({
    resolvers: [
      CompanyResolver,
      PeersResolver,
      PeerGroupsResolver,
      AttributionResolver,
      WhatIfResolver,
      MarginalResolver,
      PricesResolver,
      StressResolver,
      ScenariosResolver,
      ReturnOnCapitalResolver,
      OptimizeResolver,
      ReportResolver,
      CatalogResolver,
      RuleSetsResolver,
      RatesResolver,
      ImportResolver,
      PreviewResolver,
      JobsResolver,
      ViewerResolver,
      AuditResolver,
      CompanyChangesResolver,
    ],
    // Its check is a whole introspection query. Apollo validates the schema anyway.
    skipCheck: true,
  });
  // type-graphql has no way to describe the roots.
  Object.assign(built.getQueryType() ?? {}, { description: 'Reads companies and their capital.' });
  Object.assign(built.getMutationType() ?? {}, { description: 'Changes what is stored.' });
  meterWork(built);
  return built;
}

export const schemaText = (): string => printSchema(lexicographicSortSchema(schema()));
