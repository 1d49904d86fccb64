import { Command } from 'commander';
import { assessCommand } from './commands/assess';
import { auditCommand } from './commands/audit';
import { companiesCommand } from './commands/companies';
import { explainCommand } from './commands/explain';
import { groupsCommand } from './commands/groups';
import { importCommand } from './commands/import';
import { allocateCommand, marginalCommand } from './commands/marginal';
import { compareCommand, rankCommand, trendCommand } from './commands/peers';
import { optimizeCommand, returnOnCapitalCommand } from './commands/optimize';
import { pricesCommand } from './commands/prices';
import { queryCommand } from './commands/query';
import { keysCommand, schemaCommand } from './commands/reference';
import { ratesCommand } from './commands/rates';
import { exportCommand } from './commands/export';
import { reportCommand } from './commands/report';
import { rulesCommand } from './commands/rules';
import { scenariosCommand } from './commands/scenarios';
import { serveCommand } from './commands/serve';
import { bondFactorsCommand, simulateCommand } from './commands/simulate';
import { reverseStressCommand, stressCommand } from './commands/stress';
import { tokensCommand } from './commands/tokens';
import { backupCommand, compactCommand, restateCommand, restoreCommand } from './commands/maintenance';
import { whatIfCommand } from './commands/what-if';
import { whyCommand } from './commands/why';
import { reportFailure } from './failure';

export const program = new Command('ballast')
  .description('Capital analytics for US life insurers. Its output is neither a rating nor a regulatory filing.')
  .addHelpText(
    'after',
    '\nEnvironment:\n  BALLAST_DATABASE_URL  the database, as file: or postgresql: (default: file:./ballast.db)\n  BALLAST_TOKEN         the token for "query --url"\n  BALLAST_DEBUG         set to print the stack trace of an unexpected error',
  );

for (const command of [
  assessCommand,
  explainCommand,
  importCommand,
  compareCommand,
  rankCommand,
  trendCommand,
  whyCommand,
  whatIfCommand,
  allocateCommand,
  marginalCommand,
  pricesCommand,
  stressCommand,
  reverseStressCommand,
  returnOnCapitalCommand,
  optimizeCommand,
  reportCommand,
  exportCommand,
  simulateCommand,
  bondFactorsCommand,
  queryCommand,
  serveCommand,
  keysCommand,
  companiesCommand,
  groupsCommand,
  rulesCommand,
  scenariosCommand,
  ratesCommand,
  tokensCommand,
  auditCommand,
  backupCommand,
  restoreCommand,
  compactCommand,
  restateCommand,
  schemaCommand,
]) {
  program.addCommand(command.showHelpAfterError(`See "ballast ${command.name()} --help".`));
}

export async function runProgram(args: readonly string[]): Promise<void> {
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    reportFailure(error);
  }
}
