import { useMutation } from '@tanstack/react-query';
import { addressOf, change, here, useAddress, type Whose } from '../address';
import { ask, graphiqlAddress, useAnswer } from '../api/client';
import {
  CompanyDocument,
  type CompanyQuery,
  FiguresDocument,
  type NoticeFragment,
  ReportDocument,
  type ReportFormat,
  type ValueFragment,
} from '../api/generated';
import { save } from '../download';
import { withUnit } from '../format';
import { Answered, Failure, Notices } from '../parts/answer';
import { Choice, RulesChoice } from '../parts/fields';
import { ViewHeading } from '../parts/layout';
import { Amount } from '../parts/amount';
import { useFigures } from './figures';
import { ModelChart } from './model-chart';
import { Pages } from './pages';

type Stored = NonNullable<CompanyQuery['company']>;

function Headlines({ figures, whose }: { figures: readonly (ValueFragment & { shortName: string })[]; whose: Whose }) {
  return (
    <dl className="tiles">
      {figures.map((figure) => (
        <div key={figure.key}>
          <dt>{withUnit(figure.shortName, figure.unit)}</dt>
          <dd>
            <Amount figure={figure} whose={whose} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

const useReportDownload = ({ id, asOf, rules }: Whose) =>
  useMutation({
    mutationFn: (format: ReportFormat) => ask(ReportDocument, { filing: { company: id, asOf, rules }, format }),
    onSuccess: ({ report: { fileName, mediaType, base64 } }) =>
      save(fileName, new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], { type: mediaType })),
  });

function Warnings({ warnings }: { warnings: readonly NoticeFragment[] }) {
  const routine = warnings.filter(({ isRoutine }) => isRoutine);
  return (
    <section className="caution" aria-label="Warnings and missing inputs">
      <Notices notices={warnings.filter(({ isRoutine }) => !isRoutine)} />
      {routine.length > 0 && (
        <details>
          <summary>How the filing was read: {routine.length} more</summary>
          <Notices notices={routine} />
        </details>
      )}
    </section>
  );
}

function Filing({
  company,
  filing,
  whose,
  tab,
}: {
  company: Stored;
  filing: NonNullable<Stored['filing']>;
  whose: Whose;
  tab: string | null;
}) {
  const { warnings, sections, rules, models } = filing.capital;
  const labels = new Map(sections.map(({ path, label }) => [path, label]));
  const shownModel = models.find(({ key }) => key === tab) ?? models[0];
  const { key: model = '', headlines = [], charts = [], pages = [] } = shownModel ?? {};
  const answer = useFigures(whose, model);
  const reporting = useReportDownload(whose);
  const rows = answer.data?.map(({ key, label, value, unit, source, missing }) => [
    key,
    label,
    value,
    unit,
    source,
    missing.join(' '),
  ]);

  return (
    <>
      <ViewHeading
        title={company.name}
        query={graphiqlAddress(FiguresDocument, { ...whose, prefix: `${model}.` })}
        rows={rows && [['key', 'label', 'value', 'unit', 'source', 'missing'], ...rows]}
      >
        <button type="button" disabled={reporting.isPending} onClick={() => reporting.mutate('HTML')}>
          Report
        </button>
        <button type="button" disabled={reporting.isPending} onClick={() => reporting.mutate('XLSX')}>
          Workbook
        </button>
      </ViewHeading>
      {reporting.error && <Failure error={reporting.error} />}
      <div className="controls">
        <Choice
          label="As of"
          value={filing.asOf}
          options={company.filings.nodes.map(({ asOf }) => asOf).reverse()}
          onChange={(asOf) => change({ asOf })}
        />
        <RulesChoice value={whose.rules ?? null} />
        <a className="button" href={addressOf('bridge', { id: whose.id, to: filing.asOf, rules: whose.rules })}>
          Why did it move?
        </a>
        <a className="button" href={addressOf('what-if', { ...whose })}>
          What if?
        </a>
        <p className="quiet">
          Under {rules}. Revision {filing.revision}, from {filing.file}
          {filing.importedBy && `, by ${filing.importedBy}`}.
        </p>
      </div>
      <nav className="tabs" aria-label="Models">
        {models.map(({ key, title }) => (
          <a key={key} href={here({ tab: key })} aria-current={key === model ? 'page' : undefined}>
            {title}
          </a>
        ))}
      </nav>
      <Headlines figures={headlines} whose={whose} />
      {warnings.length > 0 && <Warnings warnings={warnings} />}
      <div className="charts">
        {charts.map((chart) => (
          <ModelChart key={chart.title} chart={chart} whose={whose} />
        ))}
      </div>
      <Answered to={answer}>
        {(figures) => (
          <>
            <h2>{labels.get(model)}</h2>
            <Pages pages={pages} lines={figures} labels={labels} whose={whose} />
          </>
        )}
      </Answered>
    </>
  );
}

export function Company() {
  const { params } = useAddress();
  const whose = { id: params.get('id') ?? '', asOf: params.get('asOf'), rules: params.get('rules') };
  return (
    <Answered to={useAnswer(CompanyDocument, whose)}>
      {({ company }) =>
        company?.filing ? (
          <Filing
            company={company}
            filing={company.filing}
            whose={{ ...whose, asOf: company.filing.asOf }}
            tab={params.get('tab')}
          />
        ) : (
          <>
            <h1>{company?.name ?? 'No such company'}</h1>
            <p>
              {company && 'It has no such filing. '}
              <a href={addressOf('')}>See the companies</a>.
            </p>
          </>
        )
      }
    </Answered>
  );
}
