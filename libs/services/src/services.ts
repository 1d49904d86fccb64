import type { Access } from './access';
import { AnalysisService } from './analysis.service';
import { AssessmentCache, type AssessmentMemory } from './assessments/assessment-cache';
import { AssessmentService } from './assessments/assessment.service';
import { AuditService } from './audit.service';
import { BackupService } from './backup.service';
import { CaseService } from './case.service';
import { CompanyService } from './company.service';
import { ComparisonService } from './comparison.service';
import type { Runner } from './compute/tasks';
import type { Connection } from './connection';
import { FilingService } from './filing.service';
import { Gateway } from './gateway';
import { ImportService } from './imports/import.service';
import type { JobRunner } from './job-runner';
import { JobService } from './job.service';
import { PeerGroupService } from './peer-group.service';
import { RateService } from './rate.service';
import { ReportService } from './report.service';
import { RestateService } from './restate.service';
import { RuleSetService } from './rule-set.service';
import { SimulationService } from './simulation.service';
import { TokenService } from './token.service';
import { WhatIfService } from './what-if.service';

interface Shared {
  readonly connection: Connection;
  readonly runner: Runner;
  readonly jobs: JobRunner;
  readonly memory: AssessmentMemory;
}

/** Every use case, as one user may do it. */
export function createServices({ connection, runner, memory, ...shared }: Shared, access: Access) {
  const gateway = new Gateway(connection, access);
  const jobs = new JobService(gateway, shared.jobs);
  const companies = new CompanyService(gateway);
  const filings = new FilingService(gateway, companies);
  const peerGroups = new PeerGroupService(gateway, companies);
  const ruleSets = new RuleSetService(gateway, runner);
  const rates = new RateService(gateway, runner);
  const cache = new AssessmentCache(gateway, filings, ruleSets, runner, memory);
  const assessments = new AssessmentService(filings, cache);
  const cases = new CaseService(access, filings, assessments, ruleSets, runner);
  const imports = new ImportService(gateway, assessments, rates, jobs, runner);
  const comparisons = new ComparisonService(companies, peerGroups, filings, assessments);
  const analysis = new AnalysisService();
  return {
    access,
    hasDatabase: () => gateway.hasDatabase(),
    analysis,
    assessments,
    audit: new AuditService(gateway),
    backups: new BackupService(gateway),
    cases,
    companies,
    comparisons,
    filings,
    imports,
    jobs,
    peerGroups,
    rates,
    reports: new ReportService(cases, comparisons, analysis),
    restatements: new RestateService(gateway, companies, filings, ruleSets, cache),
    ruleSets,
    simulations: new SimulationService(cases, jobs, runner),
    tokens: new TokenService(gateway, companies),
    whatIfs: new WhatIfService(gateway, filings, imports, analysis, runner),
  };
}

export type Services = Readonly<ReturnType<typeof createServices>>;
