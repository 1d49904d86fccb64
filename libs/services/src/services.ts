import type { Access } from './access';
import { AnalysisService } from './analysis.service';
import { AssessmentCache, type AssessmentMemory } from './assessments/assessment-cache';
import { AssessmentService } from './assessments/assessment.service';
import { AuditService } from './audit.service';
import { BackupService } from './backup.service';
import { Budget } from './budget';
import { CaseService } from './case.service';
import { CompanyService } from './company.service';
import { ComparisonService } from './comparison.service';
import type { Workers } from './compute/tasks';
import type { Connection } from './connection';
import { FilingService } from './filing.service';
import { Gateway } from './gateway';
import { ImportService } from './imports/import.service';
import type { JobRunner } from './job-runner';
import { JobService } from './job.service';
import { PeerGroupService } from './peer-group.service';
import { PlanningService } from './planning.service';
import { RateService } from './rate.service';
import { ReportService } from './report.service';
import { RestateService } from './restate.service';
import { RuleSetService } from './rule-set.service';
import { ScenarioService } from './scenario.service';
import { SimulationService } from './simulation.service';
import { TokenService } from './token.service';
import { WhatIfService } from './what-if.service';

interface Shared {
  readonly connection: Connection;
  readonly workers: Workers;
  readonly jobs: JobRunner;
  readonly memory: AssessmentMemory;
}

/** Every use case, as one user may do it. The signal stops the work of a request whose client has gone. */
export function createServices(
  { connection, workers, memory, ...shared }: Shared,
  access: Access,
  signal?: AbortSignal,
) {
  const runner = workers.runnerFor(access.name, signal);
  const budget = new Budget();
  const gateway = new Gateway(connection, access);
  const jobs = new JobService(gateway, shared.jobs);
  const companies = new CompanyService(gateway);
  const filings = new FilingService(gateway, companies);
  const peerGroups = new PeerGroupService(gateway, companies);
  const ruleSets = new RuleSetService(gateway, runner);
  const rates = new RateService(gateway, runner);
  const cache = new AssessmentCache(gateway, filings, ruleSets, runner, memory);
  const assessments = new AssessmentService(filings, cache, budget);
  const cases = new CaseService(access, filings, assessments, ruleSets, runner);
  // What follows the storing of an import goes on after its request, as in a job.
  const lastingCache = new AssessmentCache(gateway, filings, ruleSets, workers.runnerFor(access.name), memory);
  const lastingAssessments = new AssessmentService(filings, lastingCache, new Budget());
  const imports = new ImportService(gateway, companies, filings, lastingAssessments, rates, jobs, runner);
  const comparisons = new ComparisonService(companies, peerGroups, filings, assessments);
  const scenarios = new ScenarioService(gateway, runner);
  return {
    access,
    hasDatabase: () => gateway.hasDatabase(),
    analysis: new AnalysisService(cases),
    assessments,
    audit: new AuditService(gateway),
    backups: new BackupService(gateway),
    budget,
    cases,
    companies,
    comparisons,
    filings,
    imports,
    jobs,
    peerGroups,
    planning: new PlanningService(access, cases, comparisons, scenarios, jobs, budget, runner),
    rates,
    reports: new ReportService(cases, comparisons),
    restatements: new RestateService(gateway, companies, filings, ruleSets, cache),
    ruleSets,
    scenarios,
    simulations: new SimulationService(cases, jobs, runner),
    tokens: new TokenService(gateway, companies),
    whatIfs: new WhatIfService(gateway, filings, imports, cases, runner),
  };
}

export type Services = Readonly<ReturnType<typeof createServices>>;
