import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { AS_OF, DESIGNATIONS, scheduleD } from './data.js';
import { assess, folder, inTurn, node, report, run, timed, write } from './measure.js';

const ROWS = 100_000;
const PARSE = `require('papaparse').parse(require('fs').readFileSync(process.argv[1], 'utf8'))`;

/** A macro opens the file and sums it, so that Calc is not also timed on saving it. */
async function calc(file) {
  const office = (...args) =>
    run('soffice', `-env:UserInstallation=${pathToFileURL(join(folder, 'calc'))}`, '--headless', ...args);
  await office('--terminate_after_init');
  const sums = DESIGNATIONS.map((name) => `SUMIF(E2:E${ROWS + 1};""${name}"";K2:K${ROWS + 1})`).join('+');
  mkdirSync(join(folder, 'calc/user/basic/Standard'), { recursive: true });
  write(
    'calc/user/basic/Standard/Module1.xba',
    `<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">
Sub Main
  Dim settings(2) As New com.sun.star.beans.PropertyValue
  settings(0).Name = "Hidden" : settings(0).Value = True
  settings(1).Name = "FilterName" : settings(1).Value = "Text - txt - csv (StarCalc)"
  settings(2).Name = "FilterOptions" : settings(2).Value = "44,34,76,1"
  book = StarDesktop.loadComponentFromURL("${pathToFileURL(file)}", "_blank", 0, settings())
  cell = book.Sheets(0).getCellRangeByName("X1")
  cell.Formula = "=${sums}"
  Open "${join(folder, 'sum.txt')}" For Output As #1
  Print #1, Format(cell.Value, "0")
  Close #1
  book.close(True)
  StarDesktop.terminate()
End Sub
</script:module>`,
  );
  const { ms } = await timed(3, () => office('macro:///Standard.Module1.Main'));
  return { ms, total: readFileSync(join(folder, 'sum.txt'), 'utf8').trim() };
}

export async function reading() {
  const file = write('book.csv', scheduleD(ROWS));
  const few = write('few.csv', scheduleD(10));
  const [{ ms, result }, parsing, starting] = await inTurn(
    9,
    () => assess(file, '--as-of', AS_OF),
    () => node('-e', PARSE, file),
    () => assess(few, '--as-of', AS_OF),
  );
  const peer = await calc(file);
  if (peer.total !== result.figures.get('naic.bonds.carryingValue')) throw new Error(`Calc's total is ${peer.total}.`);
  report('Assess 100,000 holdings', ms, 'LibreOffice Calc', peer.ms, `${result.megabytes} MB.`);
  report('Assess 100,000 holdings', ms, 'parsing alone', parsing.ms, `That takes ${parsing.result.megabytes} MB.`);
  report('Assess 10 holdings', starting.ms, '100,000', ms);

  const large = write('large.csv', scheduleD(ROWS * 10));
  const tenfold = await timed(3, () => assess(large, '--as-of', AS_OF));
  report('Assess 1,000,000 holdings', tenfold.ms, '100,000', ms, `${tenfold.result.megabytes} MB.`);
}
